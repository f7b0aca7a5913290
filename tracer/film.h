// Collects finished samples as pixels, and finds the pixels that need more of them.
#pragma once

#include "image/picture.h"
#include "tracer/samples.h"
#include "tracer/settings.h"

namespace reimagine {

/// Pixels that differ from a neighbour by more than the edge level allows.
struct Edges {
  std::vector<PixelSum> mild, stark;
};

/// Chosen: a contrast above half the edge level is an edge, and one above twice it is stark.
constexpr int toleratedContrast(int edgeLevel) { return edgeLevel / 2; }
constexpr int mildContrast(int edgeLevel) { return edgeLevel * 2; }

/// Threads may store to different pixels at once.
class Film {
 public:
  explicit Film(const Settings& settings);

  /// Each sample becomes the pixel that it lies in.
  void store(std::span<const SamplePacket> samples);

  Edges findEdges(const Tile& tile, int edgeLevel) const;

  /// For a last stage to work on.
  Picture& picture() { return picture_; }

  /// For the period look, this is where colours become 12-bit.
  Picture develop() &&;

 private:
  Picture picture_;
  std::vector<std::uint8_t> dither_;  ///< for each pixel; only in the period look
};

}  // namespace reimagine
