#include "image/picture_writer.h"

#include <fmt/format.h>

#include "image/amiga/ilbm.h"
#include "image/palette.h"

namespace reimagine {
namespace {

bool isHam(ColourMode mode) { return mode == ColourMode::kHam6 || mode == ColourMode::kHam8; }

/// With the mode and palette that the ILBM encoder goes by.
Picture readyForPlanes(const ColourScheme& scheme, Picture picture) {
  if (!isHam(scheme.mode)) return shownIn(scheme, std::move(picture));
  picture.mode = scheme.mode;
  picture.palette = scheme.palette;
  return picture;
}

}  // namespace

Picture shownIn(const ColourScheme& scheme, Picture picture) {
  Diagnostics none;
  if (isHam(scheme.mode))
    return decodeIlbm(encodeIlbm(readyForPlanes(scheme, std::move(picture)), scheme.mode), "", none);
  if (scheme.mode == ColourMode::kIndexed && !scheme.palette.empty()) return PaletteMap(scheme.palette).mapped(picture);
  if (scheme.mode != ColourMode::kTrue12) return picture;
  picture.exact.clear();
  std::transform(picture.pixels.begin(), picture.pixels.end(), picture.pixels.begin(), toTwelveBits);
  return picture;
}

PictureWriter::PictureWriter(const Path& example, ColourScheme scheme)
    : format_(formatByExtension(extensionOf(example))), scheme_(std::move(scheme)) {
  if (!format_ || !format_->encode) {
    std::string written;
    for (const PictureFormat& format : pictureFormats()) {
      for (const char c : format.encode ? fmt::format(" {}", format.extensions) : "")
        written += c == ' ' ? " ." : std::string(1, c);
    }
    fail("{}: its extension names no picture format; end the name with one of{}", example.string(), written);
  }
  if (scheme_.mode == ColourMode::kIndexed && scheme_.palette.empty()) scheme_ = {};
}

void PictureWriter::write(const Picture& picture, const Path& path) const {
  const ColourMode mode = scheme_.mode;
  Bytes bytes;
  try {
    bytes = mode == ColourMode::kTrue24 ? format_->encode(picture, mode)
            : format_->planes && mode != ColourMode::kTrue12
                ? format_->encode(readyForPlanes(scheme_, picture), mode)
                : format_->encode(shownIn(scheme_, picture), ColourMode::kTrue24);
  } catch (const std::runtime_error& error) {
    fail("{}: cannot write it: {}", path.string(), error.what());
  }
  writeFile(path, bytes);
}

}  // namespace reimagine
