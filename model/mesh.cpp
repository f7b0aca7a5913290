#include "model/mesh.h"

#include <algorithm>
#include <tuple>

namespace reimagine {

std::size_t countTriangles(const Mesh& mesh) {
  return mesh.triangles.size() - std::count(mesh.triangles.begin(), mesh.triangles.end(), kNoTriangle);
}

std::vector<Vec3> visiblePoints(const Mesh& mesh) {
  std::vector<char> used(mesh.points.size());
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    if (mesh.areaNormal(face) == Vec3{}) continue;
    for (const std::uint32_t point : mesh.triangles[face]) used[point] = 1;
  }
  std::vector<Vec3> points;
  for (std::size_t k = 0; k < used.size(); ++k) {
    if (used[k]) points.push_back(mesh.points[k]);
  }
  for (const Mark& mark : mesh.marks)
    points.insert(points.end(),
                  {mesh.points[mark.points[0]], mesh.points[mark.points[1]] + Vec3{mark.size.x, 0, -mark.size.y}});
  return points;
}

bool isClosed(const Mesh& mesh) {
  using Point = std::tuple<float, float, float>;
  std::vector<std::pair<Point, Point>> edges;
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    const auto p = mesh.corners(face);
    const auto corner = [&](int k) { return Point{p[k % 3].x, p[k % 3].y, p[k % 3].z}; };
    for (int k = 0; k < 3; ++k) {
      if (corner(k) != corner(k + 1)) edges.emplace_back(std::minmax({corner(k), corner(k + 1)}));
    }
  }
  std::sort(edges.begin(), edges.end());
  for (std::size_t k = 0; k < edges.size(); k += 2) {
    if (k + 1 == edges.size() || edges[k] != edges[k + 1]) return false;
  }
  return true;
}

Mesh makeParallelogram(Vec3 corner, Vec3 across, Vec3 up) {
  Mesh mesh;
  mesh.points = {corner, corner + across, corner + across + up, corner + up};
  mesh.triangles = {{0, 1, 2}, {0, 2, 3}};
  mesh.uvs = {{{{0, 1}, {1, 1}, {1, 0}}}, {{{0, 1}, {1, 0}, {0, 0}}}};
  return mesh;
}

}  // namespace reimagine
