// Points on the picture that rays are sent through, and what those rays bring back.
#pragma once

#include <span>
#include <vector>

#include "model/colour.h"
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

/// Where the samples of a pixel lie in it.
struct SamplePattern {
  std::vector<Vec2> places;
  int side;  ///< of the grid that they belong to
};

SamplePattern fullGrid(int side);
/// The four of a 4 x 4 grid of which no two share a row or a column, so that level edges get more shades.
SamplePattern turnedFour(int side);
SamplePattern otherTwelve();

/// What a pixel's samples so far add up to.
struct PixelSum {
  Pixel pixel;
  Colour colour{};
  float alpha = 0, dither = 0, count = 0;
  float contrast = 0;  ///< among those of the last pattern
};

/// A batch of samples. It keeps its memory from one batch to the next.
class Samples {
 public:
  /// One sample in the middle of each pixel, a packet to each 4 x 4 block.
  void layOutCentres(const Tile& tile);
  void layOut(std::span<const PixelSum> pixels, const SamplePattern& pattern);
  /// After tracing those.
  void addTo(std::span<PixelSum> pixels, std::size_t samplesEach) const;
  /// One sample for each pixel: its mean.
  void holdMeans(std::span<const PixelSum> pixels);

  std::span<SamplePacket> packets() { return std::span(packets_).first(used_); }

 private:
  void resize(std::size_t samples);

  std::vector<SamplePacket> packets_;
  std::size_t used_ = 0;
};

}  // namespace reimagine
