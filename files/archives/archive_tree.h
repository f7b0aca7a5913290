// A tree in which archives and floppies are folders, and packed files are plain.
#pragma once

#include "files/tree.h"

namespace reimagine {

/// `base` must outlive it. It keeps about `cacheBytes` of what it has unpacked.
std::unique_ptr<FileTree> withArchives(const FileTree& base, std::size_t cacheBytes = limits::kCachedBytes);

/// The disk, seen that way. Every input is read through it.
const FileTree& inputTree();

}  // namespace reimagine
