// The noise that textures are made of, for all lanes at once. Its features are about one unit of the domain wide, and
// it fades to its mean where a sample covers more than that, so nothing shimmers far away.
#pragma once

#include "shading/lanes.h"
#include "shading/lattice.h"

namespace reimagine {

/// Where noise is looked up.
struct Domain {
  Vec3s point;
  Floats blur;  ///< how wide a sample is there

  /// 1 where features of one unit can be seen, and 0 where they cannot.
  float sharpness(int i) const { return saturate(1.5F - 2 * blur[i]); }
};

/// Each point times `by`, plus `shift`.
Domain scaled(const Domain& domain, Vec3 by, Vec3 shift = {});
/// Another part of the noise for each seed.
inline Domain seeded(const Domain& domain, float seed) {
  return scaled(domain, splat(1), Vec3{17.3F, 5.7F, 11.1F} * (64 * fractionOf(seed / 64)));
}

/// Imagine's pair of noise settings: how far a pattern is pushed, and how quickly that varies from place to place.
struct Warp {
  float magnitude = 0, velocity = 0;
};
Domain warped(const Domain& domain, Warp first, Warp second = {});

/// Three unrelated noises from -0.5 to 0.5.
Vec3s vectorNoise(const Domain& domain);

/// A sum of ever finer noise. The default is plain smooth noise.
struct Octaves {
  static constexpr int kMost = 8;

  float count = 1;  ///< a fraction fades the last one in
  float scaleRatio = 2, amplitudeRatio = 0.5F;
};

/// From 0 to 1. Two values in three lie between 0.3 and 0.7.
Floats smoothNoise(const Domain& domain, Octaves octaves = {});

struct Relief {
  Floats height;
  Vec3s slope;  ///< the height's gradient in the domain
};
/// The same noise, with its gradient.
Relief smoothRelief(const Domain& domain, Octaves octaves = {});

/// Each cell of the lattice has a point in it. A place belongs to the nearest one.
struct Cells {
  Floats nearest, second;  ///< the distances to the two nearest points
  Vec3s offset;            ///< from the nearest point to the place
  Uints seed;              ///< of the nearest point, for randomUnit
};
/// A point strays from its cell's middle by `jitter`, from 0 to 1. Only the share `kept` of the points is there, and
/// distances above 1 then mean only that none is near. This does not fade; see Domain::sharpness.
Cells cellNoise(const Domain& domain, float jitter = 1, float kept = 1);

}  // namespace reimagine
