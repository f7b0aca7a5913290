// Pixels as the Amiga holds them: one bit of each in every plane.
#pragma once

#include <algorithm>
#include <bit>

#include "files/byte_reader.h"

namespace reimagine {

struct Bitplanes {
  int width = 0, rows = 0, count = 0;
  Bytes bytes;  ///< a line of each plane, then the same for the next row

  Bitplanes() = default;
  Bitplanes(int pixelsAcross, int height, int planes)
      : width(pixelsAcross), rows(height), count(planes), bytes(lineBytes() * count * rows) {}

  /// A line is a whole number of words.
  static constexpr std::size_t lineBytes(int pixels) { return static_cast<std::size_t>(pixels + 15) / 16 * 2; }
  std::size_t lineBytes() const { return lineBytes(width); }
  std::span<std::uint8_t> line(int y, int plane) { return {&bytes[start(y, plane)], lineBytes()}; }
  ByteSpan line(int y, int plane) const { return {&bytes[start(y, plane)], lineBytes()}; }

  /// The value of each pixel of a row, from `planes` planes starting at `first`.
  std::vector<std::uint32_t> values(int y, int planes, int first = 0) const {
    std::vector<std::uint32_t> row(lineBytes() * 8);
    for (int plane = 0; plane < planes; ++plane) {
      std::uint32_t* pixel = row.data();
      for (const std::uint32_t byte : line(y, first + plane)) {
        for (int bit = 7; bit >= 0; --bit) *pixel++ |= (byte >> bit & 1) << plane;
      }
    }
    row.resize(width);
    return row;
  }

  /// From values that lie `stride` apart from one row to the next.
  template <class Values>
  static Bitplanes of(const Values& values, int pixelsAcross, int height, int planes, std::size_t stride) {
    Bitplanes made(pixelsAcross, height, planes);
    for (int y = 0; y < height; ++y) {
      for (int plane = 0; plane < planes; ++plane) {
        const std::span<std::uint8_t> bits = made.line(y, plane);
        for (int x = 0; x < pixelsAcross; ++x) bits[x / 8] |= (values[y * stride + x] >> plane & 1) << (7 - x % 8);
      }
    }
    return made;
  }

 private:
  std::size_t start(int y, int plane) const { return (static_cast<std::size_t>(y) * count + plane) * lineBytes(); }
};

/// The fewest planes that can tell so many colours apart.
constexpr int planesFor(std::size_t colours) {
  return static_cast<int>(std::bit_width(std::max<std::size_t>(colours, 2) - 1));
}

}  // namespace reimagine
