// One triangle against a packet of rays.
#pragma once

#include "tracer/rays.h"

namespace reimagine {

class TriangleTest {
 public:
  TriangleTest(const std::array<Vec3, 3>& corners, Vec3 n, const Rays& rays)
      : normal(n), corners_(corners), rays_(rays) {}

  /// The rays that meet the triangle's plane in their span, which ends at `far`. Sets `distance` and `normal`.
  Mask reachPlane(const Floats& far) {
    const Vec3 corner = corners_[0], across = normal;
    return lanesWhere([&](int i) {
      const float t = distance[i] = dot(corner - rays_.origin[i], across) / dot(rays_.direction[i], across);
      return (t > rays_.near[i]) & (t < far[i]);
    });
  }

  /// The rays whose lines pass within the edges. Sets `u` and `v`.
  Mask passInside() {
    const std::array<Vec3, 3> corners = corners_;
    return lanesWhere([&](int i) {
      const Vec3 origin = rays_.origin[i], direction = rays_.direction[i];
      const Vec3 a = corners[0] - origin, b = corners[1] - origin, c = corners[2] - origin;
      const Vec3 sides{sideOf(b, c, direction), sideOf(c, a, direction), sideOf(a, b, direction)};
      const float sum = sides.x + sides.y + sides.z;
      u[i] = sides.y / sum;
      v[i] = sides.z / sum;
      return ((smallest(sides) >= 0) & (sum > 0)) | ((largest(sides) <= 0) & (sum < 0));
    });
  }

  Floats distance, u, v;
  Vec3 normal;

  /// On which side of an edge a ray from the origin passes. Swapping the ends changes the sign and nothing else, so no
  /// ray slips between two triangles.
  static float sideOf(Vec3 from, Vec3 to, Vec3 direction) { return dot(cross(to - from, to + from), direction); }

  /// In floats, the normal of a sliver would be too far out for its shadow rays to clear it.
  static Vec3 exactCross(Vec3 a, Vec3 b) {
    const auto minor = [](double p, double q, double r, double s) { return static_cast<float>(p * q - r * s); };
    return {minor(a.y, b.z, a.z, b.y), minor(a.z, b.x, a.x, b.z), minor(a.x, b.y, a.y, b.x)};
  }

  const std::array<Vec3, 3>& corners_;
  const Rays& rays_;
};

}  // namespace reimagine
