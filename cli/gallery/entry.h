// What a gallery knows of each thing that it shows.
#pragma once

#include <map>
#include <set>

#include "cli/json.h"
#include "files/tree.h"

namespace reimagine::gallery {

/// As far as a file's first bytes tell.
enum class Content { kScene, kUnreadable, kPicture, kTod, kArchive, kOther };

/// One file, or the numbered pictures of one sequence.
struct Entry {
  Content content;
  std::vector<Path> files;
  Path place;                 ///< what it is listed as: a sequence's pattern, or a project's folder
  std::string description{};  ///< of an archive or of a file that is not shown

  std::optional<Path> model{};            ///< that a TOD moves
  std::vector<Path> tods{};               ///< that may move this model, or that of this TOD
  std::vector<const Entry*> originals{};  ///< pictures that may have been made of this scene

  const Path& file() const { return files.front(); }
  bool hasPreview() const { return content != Content::kArchive && content != Content::kOther; }
};

/// What came of looking at an entry. Its text is printable.
struct Record {
  int number = 0;                              ///< in the names of its pictures
  std::string key{};                           ///< see cache.h
  std::set<std::string> names{}, uses{};       ///< the names that it looked for, and the files that it used
  std::map<std::string, std::size_t> sizes{};  ///< of its pictures, by their paths in the gallery
  std::vector<std::string> warnings{};
  std::string failure{};
  double outOfTime = 0;  ///< the seconds that did not suffice, if any
  std::string shown{};   ///< the rest of what the page shows, in JSON, which is smallest as text
};

/// The name of a file in the cache. A Latin-1 name and its twin in UTF-8 print alike, so a hash tells them apart.
inline std::string idOf(const Path& file) {
  const std::string path = file.lexically_normal().string();
  std::string text = printable(path);
  return text == path ? text : fmt::format("{} ({:x})", text, std::hash<std::string>()(path));
}

}  // namespace reimagine::gallery
