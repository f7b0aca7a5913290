#include "exporter/gltf/winding.h"

#include <algorithm>
#include <map>
#include <span>

namespace reimagine::gltf {
namespace {

struct Neighbour {
  std::uint32_t face;
  bool opposed;  ///< it winds the other way
};

/// For each point, the number of the first that is in the same place.
std::vector<std::uint32_t> weldedNumbers(std::span<const Vec3> points) {
  std::map<std::array<std::uint32_t, 3>, std::uint32_t> firstAt;
  std::vector<std::uint32_t> numbers;
  for (const Vec3 point : points) {
    const auto bits = std::bit_cast<std::array<std::uint32_t, 3>>(point + Vec3{});  // the sum has no minus zero
    numbers.push_back(firstAt.try_emplace(bits, numbers.size()).first->second);
  }
  return numbers;
}

/// Only an edge of exactly two faces joins them.
std::vector<std::vector<Neighbour>> neighboursIn(const Mesh& mesh) {
  struct Side {
    std::uint64_t edge;
    std::uint32_t face;
    bool rising;
  };
  const std::vector<std::uint32_t> welded = weldedNumbers(mesh.points);
  std::vector<Side> sides;
  for (std::uint32_t face = 0; face < mesh.triangles.size(); ++face) {
    if (mesh.triangles[face] == kNoTriangle) continue;
    for (int k = 0; k < 3; ++k) {
      const std::uint64_t from = welded[mesh.triangles[face][k]], to = welded[mesh.triangles[face][(k + 1) % 3]];
      sides.push_back({std::min(from, to) << 32 | std::max(from, to), face, from < to});
    }
  }
  std::sort(sides.begin(), sides.end(), [](const Side& a, const Side& b) { return a.edge < b.edge; });

  std::vector<std::vector<Neighbour>> neighbours(mesh.triangles.size());
  for (std::size_t first = 0, end = 0; first < sides.size(); first = end) {
    while (end < sides.size() && sides[end].edge == sides[first].edge) ++end;
    if (end - first != 2) continue;
    const Side &a = sides[first], &b = sides[first + 1];
    neighbours[a.face].push_back({b.face, a.rising == b.rising});
    neighbours[b.face].push_back({a.face, a.rising == b.rising});
  }
  return neighbours;
}

}  // namespace

std::vector<bool> findReversedFaces(const Mesh& mesh) {
  const auto neighbours = neighboursIn(mesh);
  std::vector<bool> reversed(mesh.triangles.size()), reached(mesh.triangles.size());
  for (std::uint32_t seed = 0; seed < mesh.triangles.size(); ++seed) {
    if (reached[seed]) continue;
    reached[seed] = true;
    std::vector<std::uint32_t> shell{seed};
    const Vec3 apex = mesh.corners(seed)[0];
    double volume = 0;
    for (std::size_t k = 0; k < shell.size(); ++k) {
      const std::uint32_t face = shell[k];
      volume += dot(mesh.areaNormal(face), mesh.corners(face)[0] - apex) * (reversed[face] ? -1.0 : 1.0);
      for (const Neighbour& neighbour : neighbours[face]) {
        if (reached[neighbour.face]) continue;
        reached[neighbour.face] = true;
        reversed[neighbour.face] = reversed[face] != neighbour.opposed;
        shell.push_back(neighbour.face);
      }
    }
    if (volume >= 0) continue;
    for (const std::uint32_t face : shell) reversed[face] = !reversed[face];
  }
  return reversed;
}

}  // namespace reimagine::gltf
