// Impulse's run-length pictures: RGBN with 12 bits a pixel, and RGB8 with 24.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// Reads both. The genlock bit becomes Picture::colourZero.
Picture decodeRgbn(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// Clear pixels get the genlock bit.
Bytes encodeRgbn(const Picture& picture);
Bytes encodeRgb8(const Picture& picture);

}  // namespace reimagine
