// Reads a bitmap between its texels, and averages it over a patch.
#pragma once

#include "model/bitmap.h"
#include "shading/lane_math.h"
#include "shading/lanes.h"

namespace reimagine {

/// What lies beyond a bitmap's edge.
enum class Beyond { kEdge, kRepeat, kMirror };

struct Texels {
  Vec3s colour;
  Floats alpha;
};

/// (0, 0) is the bitmap's top left corner and (1, 1) its bottom right.
struct Sampler {
  const Bitmap& bitmap;
  Beyond beyondU = Beyond::kEdge, beyondV = Beyond::kEdge;
  bool weighByAlpha = false;  ///< keeps the colour of clear texels out of their neighbours

  Texels nearest(const Vec2s& uv) const;
  /// The mean over the patch with sides `across` and `along`: several trilinear taps along the longer side. Only the
  /// lanes of `mask` are sure to get all their taps.
  Texels filtered(const Vec2s& uv, const Vec2s& across, const Vec2s& along, Mask mask) const;
};

/// Where a direction meets a globe with its poles on Z. Chosen: the picture's middle faces -Y, and reads correctly
/// from outside.
inline Vec2 onGlobe(Vec3 d) {
  return {0.5F + turnsOf(d.x, -d.y), 0.5F - 2 * turnsOf(d.z, std::sqrt(square(d.x) + square(d.y)))};
}

}  // namespace reimagine
