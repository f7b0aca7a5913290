// The machine's own file system, as a tree of files.
#pragma once

#include "files/tree.h"

namespace reimagine {

const FileTree& disk();

inline Bytes readFile(const Path& path) { return disk().read(path); }

/// What `errno` says.
std::string lastError();

}  // namespace reimagine
