// Where a brush lies on an object, and what its picture holds there.
#pragma once

#include "shading/sampling.h"
#include "shading/textures/texture.h"

namespace reimagine {

/// Points are in the brush's own axes.
class BrushMap {
 public:
  /// Without `filtered`, a blocky brush shows its texels.
  BrushMap(const Brush& brush, const Bitmap& bitmap, Vec3 size, bool filtered);

  /// The picture's value, after inverting and scaling. Its alpha is the share of the spot that the brush covers.
  Texel at(const Spot& spot) const;
  /// Chosen: white stands the brush's Y size above black. This is the slope of that height along the unit vector `way`.
  float slope(const Spot& spot, Vec3 way) const;

  /// As `at`, for the picture as a globe around everything.
  Texel towards(Vec3 direction) const;

 private:
  Vec2 project(Vec3 point) const;
  Texel valueAt(const Spot& spot) const;
  Texel adjusted(Texel texel) const;

  const Brush& brush_;
  Sampler sampler_;
  Vec3 size_;
  bool filtered_;
};

}  // namespace reimagine
