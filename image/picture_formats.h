// The picture formats. Each is a file of amiga/ or codecs/, and a row of the table in picture_formats.cpp.
#pragma once

#include <span>

#include "files/source.h"
#include "image/video/frame_reader.h"

namespace reimagine {

struct PictureFormat {
  std::string_view name;        ///< if OpenImageIO handles it, its name for it
  std::string_view extensions;  ///< in lower case, with spaces between them
  bool (*recognises)(ByteSpan start) = nullptr;
  /// Null if that is left to OpenImageIO.
  Picture (*decode)(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) = nullptr;
  /// Null if it is not written. Only a format with `planes` is given any mode but 24 bits.
  Bytes (*encode)(const Picture& picture, ColourMode mode) = nullptr;
  bool planes = false;
  /// For a format of animations, instead of `decode`. `diagnostics` must outlive the reader.
  FrameReaderPtr (*open)(SourcePtr source, std::string file, Diagnostics& diagnostics) = nullptr;
};

std::span<const PictureFormat> pictureFormats();

/// Null if there is none.
const PictureFormat* formatByContent(ByteSpan start);
const PictureFormat* formatByExtension(std::string_view extension);

}  // namespace reimagine
