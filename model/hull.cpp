#include "model/hull.h"

#include <algorithm>

#include "model/bounds.h"

namespace reimagine {

std::vector<Plane> hullOf(const Mesh& mesh) {
  if (mesh.triangles.size() > 64 || !isClosed(mesh)) return {};
  const std::vector<Vec3> points = visiblePoints(mesh);
  Bounds bounds;
  Vec3 middle;
  for (const Vec3 point : points) {
    bounds.add(point);
    middle += point / static_cast<float>(points.size());
  }
  const float slack = 1e-4F * largest(bounds.extent());

  std::vector<Plane> planes;
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    const Vec3 corner = mesh.corners(face)[0], either = unit(mesh.areaNormal(face));
    if (either == Vec3{}) continue;
    const Vec3 normal = dot(either, corner - middle) < 0 ? -either : either;
    const auto isOutside = [&](Vec3 point) { return dot(normal, point - corner) > slack; };
    if (dot(normal, corner - middle) <= slack || std::any_of(points.begin(), points.end(), isOutside)) return {};
    const auto isSame = [&](const Plane& known) { return length(known.normal - normal) < 1e-4F; };
    if (std::none_of(planes.begin(), planes.end(), isSame)) planes.push_back({normal, dot(normal, corner)});
  }
  return planes;
}

}  // namespace reimagine
