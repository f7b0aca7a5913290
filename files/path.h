// Names of files.
#pragma once

#include <filesystem>
#include <string>

namespace reimagine {

using Path = std::filesystem::path;

/// In lower case, without the dot.
std::string extensionOf(const Path& path);

/// From the root, without `.` and `..`. Links stay as they are.
Path fromRoot(const Path& path);

/// The same for every name that a file has.
Path identityOf(const Path& path);

/// Whether `path`, with links resolved, lies under `folder`.
bool liesUnder(const Path& path, const Path& folder);

}  // namespace reimagine
