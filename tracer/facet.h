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
      const Vec3 origin = rays.origin[i], d = rays.direction[i];
      const Vec3 right = select(std::abs(d.x) > std::abs(d.z), Vec3{-d.y, d.x, 0}, Vec3{0, -d.z, d.y});
      const Vec3 up = cross(d, right);
      const auto seen = [&](Vec3 point) { return Vec2{dot(point - origin, right), dot(point - origin, up)}; };
      const Vec2 a = seen(points[0]), b = seen(points[1]), c = seen(points[2]);
      const Vec3 sides{sideOf(b, c), sideOf(c, a), sideOf(a, b)};
      const float sum = sides.x + sides.y + sides.z;
      u[i] = sides.y / sum;
      v[i] = sides.z / sum;
      return ((smallest(sides) >= 0) & (sum > 0)) | ((largest(sides) <= 0) & (sum < 0));
    });
  }

 private:
  /// On which side a ray passes an edge, whose ends are seen along it. Rounding can make this zero but never turn its
  /// sign, so no ray slips between triangles. That holds only without fused multiply-adds; see CMakeLists.txt.
  static float sideOf(Vec2 from, Vec2 to) { return from.x * to.y - from.y * to.x; }

  /// In floats, the normal of a sliver would be too far out for its shadow rays to clear it.
  static Vec3 exactCross(Vec3 a, Vec3 b) {
    const auto minor = [](double p, double q, double r, double s) { return static_cast<float>(p * q - r * s); };
    return {minor(a.y, b.z, a.z, b.y), minor(a.z, b.x, a.x, b.z), minor(a.x, b.y, a.y, b.x)};
  }
};

}  // namespace reimagine
