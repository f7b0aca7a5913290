// Binary PPM.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// PBM, PGM or PPM.
bool isNetpbm(ByteSpan start);

Bytes encodePpm(const Picture& picture);

}  // namespace reimagine
