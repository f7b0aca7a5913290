#include "image/picture_writer.h"

#include <fmt/format.h>

#include "image/amiga/ilbm.h"

namespace reimagine {
namespace {

/// What an Amiga would show of the picture in `mode`.
Picture shownIn(ColourMode mode, Picture picture) {
  Diagnostics none;
  if (mode != ColourMode::kTrue12) return decodeIlbm(encodeIlbm(picture, mode), "", none);
  picture.exact.clear();
  std::transform(picture.pixels.begin(), picture.pixels.end(), picture.pixels.begin(), toTwelveBits);
  return picture;
}

}  // namespace

PictureWriter::PictureWriter(const Path& example, std::optional<ColourMode> mode, std::optional<ColourMode> hint)
    : format_(formatByExtension(extensionOf(example))), mode_(mode.value_or(hint.value_or(ColourMode::kTrue24))) {
  if (!format_ || !format_->encode) {
    std::string written;
    for (const PictureFormat& format : pictureFormats()) {
      for (const char c : format.encode ? fmt::format(" {}", format.extensions) : "")
        written += c == ' ' ? " ." : std::string(1, c);
    }
    fail("{}: its extension names no picture format; end the name with one of{}", example.string(), written);
  }
  if (mode_ == ColourMode::kIndexed) mode_ = ColourMode::kTrue24;
}

void PictureWriter::write(const Picture& picture, const Path& path) const {
  const bool storesMode = mode_ == ColourMode::kTrue24 || (format_->planes && mode_ != ColourMode::kTrue12);
  Bytes bytes;
  try {
    bytes =
        storesMode ? format_->encode(picture, mode_) : format_->encode(shownIn(mode_, picture), ColourMode::kTrue24);
  } catch (const std::runtime_error& error) {
    fail("{}: cannot write it: {}", path.string(), error.what());
  }
  writeFile(path, bytes);
}

}  // namespace reimagine
