// How thrown things turn, scatter and bounce. A seed's draws from 16 up belong to these functions.
#pragma once

#include "model/affine.h"
#include "model/hash.h"

namespace reimagine::effects {

/// Evenly within a cone round the unit vector `direction`. `width` is the cone's full angle, in degrees.
inline Vec3 scattered(Vec3 direction, float width, std::uint32_t seed) {
  if (width == 0) return direction;
  const float along = mix(1, std::cos(radians(min(std::abs(width), 360) / 2)), randomUnit(seed, 16));
  const float round = 2 * kPi * randomUnit(seed, 17);
  const Vec3 u = perpendicular(direction), v = cross(direction, u);
  return direction * along + (u * std::cos(round) + v * std::sin(round)) * std::sqrt(max(1 - square(along), 0));
}

inline Vec3 randomAxis(std::uint32_t seed) { return scattered({0, 0, 1}, 360, hash(seed, 18)); }

inline Affine spin(float turns, std::uint32_t seed) {
  return turns == 0 ? Affine{} : rotationAbout(randomAxis(seed), 360 * turns);
}

/// The unit vector along `offset`, or `fallback` for something that sits at the very centre.
inline Vec3 outward(Vec3 offset, Vec3 fallback) { return length(offset) > 1e-4F ? unit(offset) : fallback; }

/// A ball, some time after it first hit the ground.
struct Rebound {
  float height = 0;
  float movingTime = 0;   ///< all of that time, unless the ball has come to rest
  float turningTime = 0;  ///< the same, counted backwards during the first hop, the third, and so on
};

/// `speed` is that of the first impact. Each keeps the share `elasticity` of it. `gravity` must be above 0.
Rebound rebound(float speed, float gravity, float elasticity, float time);

}  // namespace reimagine::effects
