// What changes from one frame of an ANIM to a later one, as runs down the columns of each plane.
#pragma once

#include "image/amiga/bitplanes.h"

namespace reimagine {

/// From an ANHD chunk.
struct DeltaCoding {
  int operation = 0;
  bool longWords = false;  ///< operations 7 and 8 have columns of 16 or 32 pixels
  bool toggles = false;    ///< the data is XORed in, as in an anim brush
};

/// Applies a DLTA chunk to the first `count` planes. Any operation but 5, 7 and 8 is refused by name.
void applyDelta(const ByteReader& delta, DeltaCoding coding, Bitplanes& planes, int count);

/// A column has at most 255 runs, and a run of differing bytes at most 127.
inline constexpr int kTallestDelta = 255 * 127;

/// The body of a DLTA chunk of operation 5.
Bytes makeDelta(const Bitplanes& before, const Bitplanes& after);

}  // namespace reimagine
