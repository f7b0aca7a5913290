// The Amiga's bit-plane pictures.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// ILBM, ACBM or PBM.
/// 1 to 8, 24 or 32 planes; HAM6, HAM8 and half-brite; packed or not. Masked pixels get alpha 0 and keep their colour.
Picture decodeIlbm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// Packed. Indexed has the fewest planes for the picture's palette. HAM keeps the base colours of a picture that is in
/// that mode already, and else fits some. Any other mode, or indexed without a palette, has 24 planes.
Bytes encodeIlbm(const Picture& picture, ColourMode mode);

}  // namespace reimagine
