// Hold-and-modify: a pixel either takes a palette colour, or changes one channel of the pixel to its left.
#pragma once

#include <span>

#include "image/picture.h"

namespace reimagine::ham {

/// The top two bits of a pixel's value.
enum Operation { kPalette = 0, kBlue = 1, kRed = 2, kGreen = 3 };

constexpr int dataBits(ColourMode mode) { return mode == ColourMode::kHam6 ? 4 : 6; }

/// HAM6 sets the whole of a 4-bit channel. HAM8 sets the upper six bits of an 8-bit one, and holds the other two.
constexpr std::uint8_t modified(std::uint8_t before, unsigned data, ColourMode mode) {
  return mode == ColourMode::kHam6 ? data * 17 : data << 2 | (before & 3);
}

constexpr Rgba8 decode(std::uint32_t value, Rgba8 left, std::span<const Rgba8> palette, ColourMode mode) {
  const unsigned operation = value >> dataBits(mode), data = value & ((1U << dataBits(mode)) - 1);
  if (operation == kPalette) return palette[data];
  std::uint8_t& channel = operation == kBlue ? left.b : operation == kRed ? left.r : left.g;
  channel = modified(channel, data, mode);
  return left;
}

/// The first, if several are as near.
std::uint32_t nearestEntry(std::span<const Rgba8> palette, Rgba8 colour);

/// Black, then the colours most needed where the picture changes too fast for one channel a pixel.
std::vector<Rgba8> fitPalette(const Picture& picture, ColourMode mode);

/// A value for each pixel. Each row is searched as a whole, so a channel can start to change ahead of an edge.
std::vector<std::uint32_t> encode(const Picture& picture, std::span<const Rgba8> palette, ColourMode mode);

}  // namespace reimagine::ham
