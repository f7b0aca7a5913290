// Which file of one folder is compared with which of another.
#pragma once

#include <optional>

#include "files/tree.h"

namespace reimagine {

struct FilePair {
  std::string name;
  std::optional<Path> picture{}, reference{};
};

/// In natural order. Equal names pair up first, then names that differ only in letter case or picture extension, and
/// then the frames of two numbered series by their numbers. What lies under one of `outputs` is left out.
std::vector<FilePair> pairFolders(const FileTree& tree, const Path& pictures, const Path& references,
                                  std::span<const Path> outputs);

}  // namespace reimagine
