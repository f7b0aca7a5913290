// The ways in which ILBM, ACBM and PBM lay out and pack their pixels.
#pragma once

#include "image/amiga/amiga_header.h"
#include "image/amiga/bitplanes.h"

namespace reimagine {

/// The rows that are whole. A mask is the last plane.
Bitplanes readBitplanes(const AmigaForm& form, Diagnostics& diagnostics);

/// The BODY of an ILBM, with compression 1.
Bytes packBitplanes(const Bitplanes& planes);

}  // namespace reimagine
