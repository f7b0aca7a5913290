// Reads a picture in any format, which it tells by content.
#pragma once

#include <optional>

#include "files/tree.h"
#include "image/picture.h"

namespace reimagine {

/// "ILBM", "png"... if the first bytes of a file are those of a common picture format; otherwise "".
std::string pictureFormat(ByteSpan bytes);

Picture decodePicture(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

inline Picture readPicture(const FileTree& tree, const Path& path, Diagnostics& diagnostics) {
  return decodePicture(tree.read(path), path.string(), diagnostics);
}

/// The formats that are decoded here rather than by OpenImageIO. Nothing for any other.
std::optional<Picture> decodePeriodPicture(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
