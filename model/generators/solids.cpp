#include "model/generators/solids.h"

#include <algorithm>

#include "model/affine.h"
#include "model/bounds.h"

namespace reimagine {
namespace {

/// The convex hull of a few points that are equally far from the origin. Each face is a fan from its first point.
Mesh hullOf(std::vector<Vec3> points) {
  constexpr float kFlat = 1e-4F;
  Mesh mesh;
  std::transform(points.begin(), points.end(), points.begin(), unit);
  const auto count = static_cast<std::uint32_t>(points.size());
  for (std::uint32_t a = 0; a < count; ++a) {
    for (std::uint32_t b = a + 1; b < count; ++b) {
      for (std::uint32_t c = a + 1; c < count; ++c) {
        const Vec3 normal = unit(cross(points[b] - points[a], points[c] - points[a]));
        bool wanted = b != c;
        for (std::uint32_t other = 0; other < count && wanted; ++other) {
          const Vec3 offset = points[other] - points[b];
          const float height = dot(normal, offset), inward = dot(normal, cross(points[c] - points[b], offset));
          // Nothing lies above it, no earlier point shares its face, and BC is a side of that face.
          wanted = height < -kFlat || (height < kFlat && other >= a && inward > -kFlat);
        }
        if (wanted) mesh.triangles.push_back({a, b, c});
      }
    }
  }
  mesh.points = std::move(points);
  return mesh;
}

std::vector<Vec3> cornersOf(Vec3 half) {
  const auto corners = Bounds{-half, half}.corners();
  return {corners.begin(), corners.end()};
}

}  // namespace

Mesh makeTetrahedron() { return hullOf({{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}); }

Mesh makePyramid() { return hullOf({{0, 0, 1}, {1, 1, -1}, {1, -1, -1}, {-1, -1, -1}, {-1, 1, -1}}); }

Mesh makeOctahedron() { return hullOf({{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}); }

Mesh makeBlock(Vec3 proportions) { return hullOf(cornersOf(proportions)); }

Mesh makeCapsule(float radius, float length) {
  constexpr std::uint32_t kAround = 48, kRings = 26;
  Mesh mesh;
  mesh.smooth = true;
  for (std::uint32_t ring = 0; ring < kRings; ++ring) {
    const bool far = ring >= kRings / 2;
    const Vec3 point = rotationZ(180.0F * (ring - far) / (kRings - 2)).vector({0, -radius, 0});
    for (std::uint32_t k = 0; k < kAround; ++k) {
      mesh.points.push_back(rotationY(360.0F * k / kAround).vector(point) + Vec3{0, far ? length : 0, 0});
      const std::uint32_t here = ring * kAround + k, next = ring * kAround + (k + 1) % kAround;
      if (ring > 0)
        mesh.triangles.insert(mesh.triangles.end(),
                              {{here, next, next - kAround}, {here, next - kAround, here - kAround}});
    }
  }
  return mesh;
}

Mesh makeDodecahedron() {
  constexpr float kPhi = std::numbers::phi_v<float>;
  std::vector<Vec3> points = cornersOf(splat(1));
  for (const float a : {1 / kPhi, -1 / kPhi}) {
    for (const float b : {kPhi, -kPhi}) points.insert(points.end(), {{0, a, b}, {a, b, 0}, {b, 0, a}});
  }
  return hullOf(points);
}

}  // namespace reimagine
