#include "model/generators/forms.h"

#include <algorithm>
#include <numeric>

#include "model/bounds.h"

namespace reimagine {
namespace {

/// Stretches a section to reach from -1 to 1 along each axis.
void fitToUnitBox(std::vector<Vec3>& points) {
  Bounds box;
  for (const Vec3 point : points) box.add(point);
  for (Vec3& point : points) point = (point - box.centre()) / max(box.extent() / 2, splat(1e-6F));
}

/// Left, right, front and back. Their order in a file is not known, so they are told apart by where they lie.
void sortProfiles(std::vector<std::vector<Vec3>>& profiles, Vec3 depth) {
  const auto by = [](Vec3 axis) {
    return [axis](const std::vector<Vec3>& a, const std::vector<Vec3>& b) {
      return dot(std::accumulate(a.begin(), a.end(), Vec3{}) - std::accumulate(b.begin(), b.end(), Vec3{}), axis) < 0;
    };
  };
  std::iter_swap(profiles.begin(), std::min_element(profiles.begin(), profiles.end(), by({1, 0, 0})));
  std::iter_swap(profiles.begin() + 1, std::max_element(profiles.begin() + 1, profiles.end(), by({1, 0, 0})));
  if (profiles.size() == 4 && by(depth)(profiles[3], profiles[2])) std::swap(profiles[2], profiles[3]);
}

/// Where a point of a ring's section goes. `depth` is the section's second axis.
Vec3 placeOnRing(const std::vector<std::vector<Vec3>>& profiles, std::size_t ring, Vec3 point, Vec3 depth) {
  const float u = point.x, v = dot(point, depth);
  if (profiles.size() == 1) return profiles[0][ring] + Vec3{u, 0, 0} + depth * v;
  const Vec3 left = profiles[0][ring], right = profiles[1][ring], middle = (left + right) / 2;
  if (profiles.size() == 2) return middle + (right - middle) * u + depth * (length(right - middle) * v);
  const Vec3 front = profiles[2][ring], back = profiles[3][ring], centre = (left + right + front + back) / 4;
  return centre + ((u > 0 ? right : left) - centre) * std::abs(u) + ((v > 0 ? back : front) - centre) * std::abs(v);
}

}  // namespace

Mesh skinned(const Form& form) {
  const Vec3 depth = form.level ? Vec3{0, 1, 0} : Vec3{0, 0, 1};
  std::vector<Form::Key> keys = form.keys;
  std::vector<std::vector<Vec3>> profiles = form.profiles;
  if (profiles.size() > 1) {
    sortProfiles(profiles, depth);
    for (Form::Key& key : keys) fitToUnitBox(key.points);
  }

  Mesh mesh;
  const auto around = static_cast<std::uint32_t>(form.around());
  auto key = keys.begin();
  for (std::uint32_t ring = 0; ring < form.rings(); ++ring) {
    if (key + 1 != keys.end() && key[1].ring <= ring) ++key;
    const auto next = key + 1 == keys.end() ? key : key + 1;
    const float t = next == key ? 0 : static_cast<float>(ring - key->ring) / static_cast<float>(next->ring - key->ring);
    for (std::uint32_t k = 0; k < around; ++k) {
      const Vec3 point = mix(key->points[k], next->points[k], t);
      mesh.points.push_back(form.placement.point(placeOnRing(profiles, ring, point, depth)));
      if (ring == 0) continue;
      const std::uint32_t here = ring * around + k, beside = ring * around + (k + 1) % around;
      mesh.triangles.push_back({here - around, beside - around, beside});
      mesh.triangles.push_back({here - around, beside, here});
    }
  }
  mesh.sharpEdges.resize(mesh.triangles.size());
  return mesh;
}

}  // namespace reimagine
