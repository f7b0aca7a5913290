// PlayStation TIM: blocks of 16-bit cells, each with its place in video memory.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

struct Tim {
  enum Depth { k4Bits = 0, k8Bits = 1, k16Bits = 2, k24Bits = 3, kMixed = 4 };

  struct Block {
    int x = 0, y = 0, width = 0, height = 0;  ///< in cells
    std::vector<std::uint16_t> cells;
  };

  int depth = k4Bits;
  Block palette, pixels;
};

bool isTim(ByteSpan bytes);

/// A file can hold several, one after another. Throws Damage if not even the first has a whole row.
std::vector<Tim> readTims(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// Five bits a channel. The value 0 is a hole, with alpha 0; one with its top bit set may blend, and has alpha 128.
Rgba8 decodeTexel(std::uint16_t cell);

/// The palette index of pixel `x`, in the cell that holds it, at a depth of 4 or 8 bits.
constexpr int indexIn(std::uint16_t cell, int x, int depth) {
  return depth == Tim::k4Bits ? cell >> 4 * (x % 4) & 15 : cell >> 8 * (x % 2) & 255;
}

/// The first TIM of a file, in its first palette.
Picture decodeTim(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
