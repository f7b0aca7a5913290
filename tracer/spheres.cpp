#include "tracer/spheres.h"

namespace reimagine {
namespace {

// Measured: a beam pays from this many spheres, and while it holds no more than about so many of them.
constexpr std::size_t kLeastForBeams = 9;
constexpr float kMostInBeam = 64;

}  // namespace

SphereSet::SphereSet(std::span<const Body> bodies) {
  std::vector<Bounds> boxes;
  std::vector<float> radii;
  for (unsigned id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (!body.isSolid(Body::Kind::kSphere)) continue;
    entries_.push_back({body.centre, body.radius, body.tint, body.mask, id});
    boxes.emplace_back().add(body.centre, body.radius);
    radii.push_back(body.radius);
  }
  tree_ = BoxTree(boxes);
  if (boxes.size() < kLeastForBeams) return;
  beamTree_ = {boxes, [](std::uint32_t k) { return k; }};
  const auto median = radii.begin() + std::ssize(radii) / 2;
  std::ranges::nth_element(radii, median);
  widestStart_ = *median * std::sqrt(kMostInBeam);
  widestAngle_ = std::sqrt(kMostInBeam / static_cast<float>(boxes.size()));
}

/// Calls `test` once for each sphere that an `active` ray may meet. It returns whether it has shortened `far` or taken
/// rays out of `active`.
template <class Test>
void SphereSet::search(const Rays& rays, const Floats& far, const Mask& active, Test test) const {
  if (active == 0) return;
  if (!beamTree_.empty() && travelTogether(rays, active, widestStart_, widestAngle_)) {
    if (const Beam beam = beamAround(rays, active); beam.lanes == active) {
      Allowance left{greatest(far, active), std::numeric_limits<int>::max()};
      return beamTree_.walk(beam, left, [&](std::uint32_t k) {
        if (test(entries_[k])) left.distance = greatest(far, active);
      });
    }
  }
  tree_.walk(rays, far, active, [&](std::uint32_t k) { test(entries_[k]); });
}

KERNEL void SphereSet::intersect(const Rays& rays, unsigned mask, Hits& hits) const {
  const Mask active = rays.active;
  search(rays, hits.distance, active, [&](const Entry sphere) {
    if ((sphere.mask & mask) == 0) return false;
    FOR_EACH_LANE (i) {
      const auto [entry, exit] = insideSphere(sphere.centre, sphere.radius, rays.origin[i], rays.direction[i]);
      const float near = rays.near[i], far = hits.distance[i], t = select(entry > near, entry, exit);
      const bool nearer = has(active, i) & (t > near) & (t < far);
      hits.distance[i] = select(nearer, t, far);
      hits.body[i] = select(nearer, sphere.body, hits.body[i]);
    }
    return true;
  });
}

KERNEL Mask SphereSet::attenuate(const Rays& rays, Vec3s& kept) const {
  Mask open = rays.active;
  search(rays, rays.far, open, [&](const Entry sphere) {
    if (sphere.mask != visibility::kPlain) return false;
    Floats crossings;
    FOR_EACH_LANE (i) {
      const auto [entry, exit] = insideSphere(sphere.centre, sphere.radius, rays.origin[i], rays.direction[i]);
      const auto counts = [&](float t) { return select((t > rays.near[i]) & (t < rays.far[i]), 1.0F, 0.0F); };
      crossings[i] = counts(entry) + counts(exit);
    }
    const Mask crossed = open & lanesWhere([&](int i) { return crossings[i] > 0; });
    if (crossed == 0) return false;
    if (largest(sphere.tint) == 0) {
      open &= ~crossed;
      return true;
    }
    const Colour once = sphere.tint, twice = once * once;
    FOR_EACH_LANE (i) kept.set(i, kept[i] * select(has(crossed, i), select(crossings[i] > 1, twice, once), kWhite));
    return false;
  });
  return open;
}

}  // namespace reimagine
