// Folders as inputs: an Imagine project, numbered cells, or an archive.
#pragma once

#include "loader/library.h"

namespace reimagine {

/// The staging file of a project folder, if it is one.
std::optional<Path> findStagingFile(const FileTree& tree, const Path& folder);

/// The numbered cells in natural order, or if there are none, the numbered objects and models. Throws if it finds
/// nothing, and warns about a file that is named like the others but is no scene.
std::vector<Path> findNumberedScenes(const FileTree& tree, const Path& folder, Diagnostics& diagnostics);

/// The projects and cells among `files`, or if there are none, the objects and models. A folder stands for its staging
/// file, and for its cells if they are all there is and differ only in their numbers.
std::vector<Path> scenesAmong(const FileTree& tree, const std::vector<Path>& files);

/// Throws unless the archive holds exactly one scene. Warns about whatever in it is damaged.
Path onlySceneIn(const FileTree& tree, const Path& archive, Diagnostics& diagnostics);

}  // namespace reimagine
