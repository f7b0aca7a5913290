// What OpenImageIO gets wrong about BMP and Targa: run-length coding, and whether a fourth byte is alpha.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

bool isRunLengthBmp(ByteSpan start);
Picture decodeRunLengthBmp(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// Whether this is a 32-bit BMP or Targa whose header declares no alpha.
bool hasPaddingForAlpha(ByteSpan start);

}  // namespace reimagine
