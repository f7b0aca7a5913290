// One triangle of a mesh, tested against a packet of rays.
#pragma once

#include "tracer/rays.h"

namespace reimagine {

struct Facet {
  std::array<Vec3, 3> corners;
  Vec3 normal;
  std::uint32_t face;  ///< its number in the mesh

  Facet(const std::array<Vec3, 3>& points, std::uint32_t number)
      : corners(points), normal(exactCross(points[1] - points[0], points[2] - points[0])), face(number) {}

  /// The rays that meet its plane after their `near` and before `far`, and where.
  Mask reachPlane(const Rays& rays, const Floats& far, Floats& distance) const {
    const Vec3 corner = corners[0], across = normal;
    return lanesWhere([&](int i) {
      const float t = distance[i] = dot(corner - rays.origin[i], across) / dot(rays.direction[i], across);
      return (t > rays.near[i]) & (t < far[i]);
    });
  }

  /// The rays whose lines pass within its edges, and the weights there of its second and third corners.
  Mask passInside(const Rays& rays, Floats& u, Floats& v) const {
    const std::array<Vec3, 3> points = corners;
    return lanesWhere([&](int i) {
      const Vec3 origin = rays.origin[i], direction = rays.direction[i];
      const Vec3 a = points[0] - origin, b = points[1] - origin, c = points[2] - origin;
      const Vec3 sides{sideOf(b, c, direction), sideOf(c, a, direction), sideOf(a, b, direction)};
      const float sum = sides.x + sides.y + sides.z;
      u[i] = sides.y / sum;
      v[i] = sides.z / sum;
      return ((smallest(sides) >= 0) & (sum > 0)) | ((largest(sides) <= 0) & (sum < 0));
    });
  }

 private:
  /// On which side of an edge a ray from the origin passes. Swapping the ends changes the sign and nothing else, so no
  /// ray slips between two triangles. That holds only without fused multiply-adds; see CMakeLists.txt.
  static float sideOf(Vec3 from, Vec3 to, Vec3 direction) { return dot(cross(to - from, to + from), direction); }

  /// In floats, the normal of a sliver would be too far out for its shadow rays to clear it.
  static Vec3 exactCross(Vec3 a, Vec3 b) {
    const auto minor = [](double p, double q, double r, double s) { return static_cast<float>(p * q - r * s); };
    return {minor(a.y, b.z, a.z, b.y), minor(a.z, b.x, a.x, b.z), minor(a.x, b.y, a.y, b.x)};
  }
};

}  // namespace reimagine
