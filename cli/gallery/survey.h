// Sorts every file under a folder into exactly one entry, and finds which entries belong together.
#pragma once

#include <functional>

#include "cli/gallery/entry.h"

namespace reimagine::gallery {

struct Survey {
  std::vector<Entry> entries;  ///< in natural order; they point at each other
  std::map<Path, Archive> archives;
  std::vector<std::string> problems;  ///< that belong to no one file
  std::vector<Path> tims;
};

/// Reads only the beginning of each file. Those that are `excluded` do not count.
Survey surveyOf(const FileTree& tree, const Path& root, const std::function<bool(const Path&)>& excluded);

}  // namespace reimagine::gallery
