// The folder that a gallery is written to. Only its own files there are ever replaced or removed.
#pragma once

#include "cli/gallery/cache.h"

namespace reimagine::gallery {

class Site {
 public:
  /// Without an `output` it is NAME-gallery in the current folder, numbered if something else has that name.
  Site(const FileTree& tree, const Path& input, const std::optional<Path>& output);

  Path page() const { return folder_ / "index.html"; }
  /// Whether a file that was listed under the input belongs to the gallery instead.
  bool holds(const Path& file) const;

  /// Makes the folders, and throws if the page could not be written. Returns the records of the last run.
  Records open() const;
  /// Whether the record's pictures are all as they were written.
  bool hasPicturesOf(const Record& record) const;
  void write(const std::string& name, ByteSpan bytes) const;
  /// Writes the page and the records, and removes the pictures that only the `earlier` ones have.
  void close(std::string_view page, const Records& records, const std::map<std::string, std::size_t>& earlier) const;

 private:
  /// Refuses a name under which there is a scene, or a link to any input.
  Path guarded(const std::string& name) const;

  const FileTree& tree_;
  Path input_, folder_;
  std::optional<Path> listedAs_;  ///< the folder's path by way of the input, if it is in there
};

}  // namespace reimagine::gallery
