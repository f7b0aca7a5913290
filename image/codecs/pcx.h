// PCX, the picture format of PC Paintbrush.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

bool isPcx(ByteSpan bytes);

/// Up to 16 colours in planes or packed, 256 colours, or 24 or 32 bits.
Picture decodePcx(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
