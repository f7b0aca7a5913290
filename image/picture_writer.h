// Writes a picture in the format that its file's extension names.
#pragma once

#include <optional>

#include "files/output.h"
#include "image/picture_formats.h"

namespace reimagine {

/// How an output stores colour.
struct ColourScheme {
  ColourMode mode = ColourMode::kTrue24;
  std::vector<Rgba8> palette{};  ///< of an indexed mode, or HAM's base colours; if empty, they are fitted
};

/// What an Amiga would show of the picture.
Picture shownIn(const ColourScheme& scheme, Picture picture);

class PictureWriter {
 public:
  /// Refuses an unknown extension, and says which ones work. The scheme gives ILBM its planes, and any other format the
  /// colours that they would show.
  explicit PictureWriter(const Path& example, ColourScheme scheme = {});

  /// Whether the format keeps Picture::exact.
  bool keepsExactValues() const { return format_->name == "openexr"; }

  void write(const Picture& picture, const Path& path) const;

 private:
  const PictureFormat* format_;
  ColourScheme scheme_;
};

}  // namespace reimagine
