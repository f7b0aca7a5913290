// From bit planes to colours.
#pragma once

#include "image/amiga/amiga_header.h"
#include "image/amiga/bitplanes.h"

namespace reimagine {

/// Masked pixels get alpha 0 and keep their colour. Rows that `planes` lacks are black.
Picture paintBitplanes(const AmigaHeader& header, const Bitplanes& planes);

/// Warns if the pixels are a signal for a DCTV or a HAM-E, which were boxes on the video port.
void warnIfCoded(const Bitplanes& planes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
