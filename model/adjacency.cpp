#include "model/adjacency.h"

#include <algorithm>
#include <numeric>

namespace reimagine {

/// Sides are filed under their lower point, so that only those of one point are sorted together.
std::vector<Neighbours> neighboursOf(const Mesh& mesh) {
  const auto forEachSide = [&](auto visit) {
    for (std::uint32_t face = 0; face < mesh.triangles.size(); ++face) {
      const Triangle& t = mesh.triangles[face];
      for (std::uint32_t k = 0; k < 3 && t != kNoTriangle; ++k)
        visit(std::min(t[k], t[(k + 1) % 3]), std::max(t[k], t[(k + 1) % 3]), 3 * face + k);
    }
  };
  std::vector<std::uint32_t> starts(mesh.points.size() + 2);
  forEachSide([&](std::uint32_t low, std::uint32_t /*high*/, std::uint32_t /*side*/) { ++starts[low + 2]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::pair<std::uint32_t, std::uint32_t>> sides(starts.back());
  forEachSide([&](std::uint32_t low, std::uint32_t high, std::uint32_t side) {
    sides[starts[low + 1]++] = {high, side};
  });

  std::vector<Neighbours> neighbours(mesh.triangles.size(), {kNoFace, kNoFace, kNoFace});
  for (std::size_t low = 0; low < mesh.points.size(); ++low) {
    std::sort(sides.begin() + starts[low], sides.begin() + starts[low + 1]);
    for (std::uint32_t k = starts[low] + 1; k < starts[low + 1]; ++k) {
      if (sides[k].first != sides[k - 1].first) continue;
      const std::uint32_t a = sides[k - 1].second, b = sides[k].second;
      neighbours[a / 3][a % 3] = static_cast<int>(b / 3);
      neighbours[b / 3][b % 3] = static_cast<int>(a / 3);
    }
  }
  return neighbours;
}

std::vector<Edge> rimOf(const Mesh& mesh) {
  const std::vector<Neighbours> neighbours = neighboursOf(mesh);
  std::vector<Edge> rim;
  for (std::size_t face = 0; face < neighbours.size(); ++face) {
    const Triangle& t = mesh.triangles[face];
    for (int k = 0; k < 3 && t != kNoTriangle; ++k) {
      if (neighbours[face][k] == kNoFace) rim.push_back({t[k], t[(k + 1) % 3]});
    }
  }
  return rim;
}

}  // namespace reimagine
