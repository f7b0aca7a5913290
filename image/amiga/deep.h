// IFF DEEP, the chunky true-colour pictures of TVPaint.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// Red, green, blue and perhaps alpha, of eight bits each and in any order; plain or run-length coded.
Picture decodeDeep(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
