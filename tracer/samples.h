// Points on the picture that rays are sent through, and what those rays bring back.
#pragma once

#include <span>
#include <vector>

#include "shading/lanes.h"

namespace reimagine {

struct alignas(64) SamplePacket {
  Floats x, y;  ///< in pixels, from the top left corner
  Uints seed;
  Mask active;

  Vec3s colour;  ///< premultiplied by alpha
  Floats alpha, dither;
  Uints raysSpent;
};

struct Pixel {
  int x, y;
};

struct Tile {
  int left, top, right, bottom;  ///< the last two are just outside
};

/// `side` x `side` samples in a pixel.
struct Grid {
  int side;
  bool turned = false;  ///< a little, so that no two share a row or a column and level edges get more shades
};

/// A batch of samples. It keeps its memory from one batch to the next.
class Samples {
 public:
  /// One sample in the middle of each pixel, a packet to each 4 x 4 block.
  void layOutCentres(const Tile& tile);
  void layOutGrids(std::span<const Pixel> pixels, Grid grid);
  /// After tracing grids: leaves one sample for each pixel, the mean of its grid.
  void averageGrids(std::span<const Pixel> pixels, int side);

  std::span<SamplePacket> packets() { return std::span(packets_).first(used_); }

 private:
  void resize(std::size_t samples);

  std::vector<SamplePacket> packets_;
  std::size_t used_ = 0;
};

}  // namespace reimagine
