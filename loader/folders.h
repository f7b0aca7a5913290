// Folders as inputs: an Imagine project, or numbered cells.
#pragma once

#include "loader/library.h"

namespace reimagine {

/// The staging file of a project folder, if it is one.
std::optional<Path> findStagingFile(const FileTree& tree, const Path& folder);

/// The numbered cells in natural order, or if there are none, the numbered objects and models. Throws if it finds
/// nothing, and warns about a file that is named like the others but is no scene.
std::vector<Path> findNumberedScenes(const FileTree& tree, const Path& folder, Diagnostics& diagnostics);

}  // namespace reimagine
