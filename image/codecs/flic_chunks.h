// The chunks of a FLI or FLC frame, each of which changes the pixels or the palette of the frame before.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

struct FlicCanvas {
  Screen screen;
  Bytes entries;  ///< one for each pixel
  std::vector<Rgba8> palette = std::vector<Rgba8>(256);
};

/// False if the type is unknown.
bool applyFlicChunk(int type, ByteReader in, FlicCanvas& canvas);

}  // namespace reimagine
