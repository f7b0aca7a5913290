#include "model/smoothing.h"

#include <algorithm>
#include <numeric>
#include <span>

#include "base/parallel.h"

namespace reimagine {
namespace {

/// Chosen: without edge flags, faces that meet at 80 degrees or more keep their edge, so a cube stays a cube.
bool isCrease(Vec3 normalA, Vec3 normalB) {
  constexpr float kCosine80 = 0.173649F;
  return dot(normalA, normalB) <= kCosine80;
}

/// A face's corner, as 3 x face + corner.
using Corner = std::uint32_t;

/// The corners that lie at each point, leaving out faces without area.
class CornersByPoint {
 public:
  CornersByPoint(const Mesh& mesh, std::span<const Vec3> faceNormals) : starts_(mesh.points.size() + 2) {
    const auto forEachCorner = [&](auto visit) {
      for (Corner face = 0; face < mesh.triangles.size(); ++face) {
        if (faceNormals[face] == Vec3{}) continue;
        for (Corner k = 0; k < 3; ++k) visit(3 * face + k, mesh.triangles[face][k]);
      }
    };
    forEachCorner([&](Corner, std::uint32_t point) { ++starts_[point + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    corners_.resize(starts_.back());
    forEachCorner([&](Corner corner, std::uint32_t point) { corners_[starts_[point + 1]++] = corner; });
  }

  std::span<const Corner> at(std::size_t point) const {
    return std::span(corners_).subspan(starts_[point], starts_[point + 1] - starts_[point]);
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Corner> corners_;
};

/// Smooths the corners at one point after another, reusing its memory.
class PointSmoother {
 public:
  PointSmoother(const Mesh& mesh, std::span<const Vec3> faceNormals) : mesh_(mesh), faceNormals_(faceNormals) {}

  void smooth(std::span<const Corner> corners, std::span<std::array<Vec3, 3>> normals) {
    collect(corners);
    joinAlongSmoothEdges();
    // Summing in the order of the spokes makes the result independent of the order of the faces.
    for (const Spoke& spoke : spokes_) {
      const Wedge& wedge = wedges_[spoke.wedge];
      const auto [root, sign] = fanOf(spoke.wedge);
      if (spoke.leaving) wedges_[root].sum += wedge.normal * (wedge.angle * sign);
    }
    for (std::uint32_t k = 0; k < corners.size(); ++k) {
      const auto [root, sign] = fanOf(k);
      const Vec3 sum = wedges_[root].sum;
      normals[corners[k] / 3][corners[k] % 3] = length(sum) > 1e-6F ? unit(sum) * sign : wedges_[k].normal;
    }
  }

 private:
  /// A face at the point, and a node of a union-find forest that also tracks which faces must be turned over.
  struct Wedge {
    Vec3 normal;
    float angle;
    std::uint32_t parent;
    float sign = 1;  ///< -1 if it winds the other way from its parent
    Vec3 sum{};
  };
  /// One face's use of an edge at the point.
  struct Spoke {
    std::uint32_t farPoint, thirdPoint, wedge;
    bool leaving, sharp;
  };

  void collect(std::span<const Corner> corners) {
    wedges_.clear();
    spokes_.clear();
    for (const Corner corner : corners) {
      const std::uint32_t face = corner / 3, here = corner % 3, next = (here + 1) % 3, last = (here + 2) % 3;
      const Triangle& t = mesh_.triangles[face];
      const EdgeBits sharp = mesh_.sharpEdges.empty() ? 0 : mesh_.sharpEdges[face];
      const Vec3 a = mesh_.points[t[next]] - mesh_.points[t[here]], b = mesh_.points[t[last]] - mesh_.points[t[here]];
      const auto wedge = static_cast<std::uint32_t>(wedges_.size());
      wedges_.push_back({faceNormals_[face], std::acos(max(-1, min(dot(unit(a), unit(b)), 1))), wedge});
      spokes_.push_back({t[next], t[last], wedge, true, (sharp >> here & 1) != 0});
      spokes_.push_back({t[last], t[next], wedge, false, (sharp >> last & 1) != 0});
    }
    std::sort(spokes_.begin(), spokes_.end(), [](const Spoke& a, const Spoke& b) {
      return std::pair(a.farPoint, a.thirdPoint) < std::pair(b.farPoint, b.thirdPoint);
    });
  }

  void joinAlongSmoothEdges() {
    constexpr std::size_t kMostFacesOnAnEdge = 8;
    for (std::size_t i = 0; i < spokes_.size(); ++i) {
      const std::size_t end = std::min(spokes_.size(), i + kMostFacesOnAnEdge);
      for (std::size_t j = i + 1; j < end && spokes_[j].farPoint == spokes_[i].farPoint; ++j)
        join(spokes_[i], spokes_[j]);
    }
  }

  void join(const Spoke& a, const Spoke& b) {
    // Faces that wind alike run along their common edge in opposite directions.
    const float alike = a.leaving != b.leaving ? 1 : -1;
    if (a.sharp || b.sharp) return;
    if (mesh_.sharpEdges.empty() && isCrease(wedges_[a.wedge].normal, wedges_[b.wedge].normal * alike)) return;
    const auto [rootA, signA] = fanOf(a.wedge);
    const auto [rootB, signB] = fanOf(b.wedge);
    if (rootA == rootB) return;
    wedges_[rootB].parent = rootA;
    wedges_[rootB].sign = signA * signB * alike;
  }

  /// The wedge that stands for the whole fan, and whether this one winds like it.
  std::pair<std::uint32_t, float> fanOf(std::uint32_t k) {
    float sign = 1;
    while (wedges_[k].parent != k) {
      Wedge& wedge = wedges_[k];
      wedge.sign *= wedges_[wedge.parent].sign;
      wedge.parent = wedges_[wedge.parent].parent;
      sign *= wedge.sign;
      k = wedge.parent;
    }
    return {k, sign};
  }

  const Mesh& mesh_;
  std::span<const Vec3> faceNormals_;
  std::vector<Wedge> wedges_;
  std::vector<Spoke> spokes_;
};

}  // namespace

std::vector<std::array<Vec3, 3>> cornerNormals(const Mesh& mesh) {
  if (!mesh.normals.empty() || !mesh.smooth) return mesh.normals;
  std::vector<Vec3> faceNormals(mesh.triangles.size());
  for (std::size_t face = 0; face < faceNormals.size(); ++face) faceNormals[face] = unit(mesh.areaNormal(face));

  const CornersByPoint corners(mesh, faceNormals);
  std::vector<std::array<Vec3, 3>> normals(mesh.triangles.size());
  constexpr std::size_t kBatch = 2048;
  parallelFor((mesh.points.size() + kBatch - 1) / kBatch, [&](std::size_t batch) {
    PointSmoother smoother(mesh, faceNormals);
    for (std::size_t point = batch * kBatch; point < std::min((batch + 1) * kBatch, mesh.points.size()); ++point)
      smoother.smooth(corners.at(point), normals);
  });
  return normals;
}

}  // namespace reimagine
