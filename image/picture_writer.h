// Writes a picture in the format that its file's extension names.
#pragma once

#include <optional>

#include "files/output.h"
#include "image/picture_formats.h"

namespace reimagine {

class PictureWriter {
 public:
  /// Refuses an unknown extension, and says which ones work. A HAM `mode` gives ILBM its planes, and any other format
  /// the colours that they would show. `hint` is the mode of a picture to resemble, and counts if there is no `mode`.
  explicit PictureWriter(const Path& example, std::optional<ColourMode> mode = {}, std::optional<ColourMode> hint = {});

  /// Whether the format keeps Picture::exact.
  bool keepsExactValues() const { return format_->name == "openexr"; }

  void write(const Picture& picture, const Path& path) const;

 private:
  const PictureFormat* format_;
  ColourMode mode_;
};

}  // namespace reimagine
