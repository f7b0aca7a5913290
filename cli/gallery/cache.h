// What an earlier run made, and whether it still holds.
#pragma once

#include "cli/gallery/survey.h"
#include "loader/file_finder.h"

namespace reimagine::gallery {

/// Sums up all that an entry's pictures depend on, at a cost that does not grow with the number of other files.
class Keys {
 public:
  /// `options` stands for whatever else would change every picture.
  Keys(const FileTree& tree, const Survey& survey, const SearchPaths& search, std::string options);

  /// Covers every file with a name that the entry looked for. So it also changes when a missing file turns up, or a
  /// better match. It covers what the record shows too, so a damaged one is not trusted.
  std::string of(const Entry& entry, const Record& record) const;

 private:
  std::uint64_t stampOf(const Path& file) const;

  const FileTree& tree_;
  std::string options_;
  std::map<std::string, std::uint64_t> byName_;
  std::map<Path, std::uint64_t> timsByFolder_;
  std::uint64_t assetTims_ = 0;
};

/// By the `idOf` an entry's file.
using Records = std::map<std::string, Record>;

/// One to a line. A line that is damaged is passed over.
Records parseRecords(ByteSpan bytes);
std::string formatRecords(const Records& records);

}  // namespace reimagine::gallery
