// The Amiga's bit-plane pictures.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// 1 to 8, 24 or 32 planes; HAM6, HAM8 and half-brite; packed or not. Masked pixels get alpha 0 and keep their colour.
Picture decodeIlbm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// HAM6, HAM8, or for any other mode 24 planes. Packed.
Bytes encodeIlbm(const Picture& picture, ColourMode mode);

}  // namespace reimagine
