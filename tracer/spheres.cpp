#include "tracer/spheres.h"

namespace reimagine {

SphereSet::SphereSet(std::span<const Body> bodies) {
  std::vector<Bounds> boxes;
  for (unsigned id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (!body.isSolid(Body::Kind::kSphere)) continue;
    entries_.push_back({body.centre, body.radius, body.tint, body.mask, id});
    boxes.emplace_back().add(body.centre, body.radius);
  }
  tree_ = BoxTree(boxes);
}

KERNEL void SphereSet::intersect(const Rays& rays, unsigned mask, Hits& hits) const {
  const Mask active = rays.active;
  tree_.walk(rays, hits.distance, active, [&](std::uint32_t k) {
    const Entry sphere = entries_[k];
    if ((sphere.mask & mask) == 0) return;
    FOR_EACH_LANE (i) {
      const auto [entry, exit] = insideSphere(sphere.centre, sphere.radius, rays.origin[i], rays.direction[i]);
      const float near = rays.near[i], far = hits.distance[i], t = select(entry > near, entry, exit);
      const bool nearer = has(active, i) & (t > near) & (t < far);
      hits.distance[i] = select(nearer, t, far);
      hits.body[i] = select(nearer, sphere.body, hits.body[i]);
    }
  });
}

KERNEL Mask SphereSet::attenuate(const Rays& rays, Vec3s& kept) const {
  Mask open = rays.active;
  tree_.walk(rays, rays.far, open, [&](std::uint32_t k) {
    const Entry sphere = entries_[k];
    if (sphere.mask != visibility::kPlain) return;
    Floats crossings;
    FOR_EACH_LANE (i) {
      const auto [entry, exit] = insideSphere(sphere.centre, sphere.radius, rays.origin[i], rays.direction[i]);
      const auto counts = [&](float t) { return select((t > rays.near[i]) & (t < rays.far[i]), 1.0F, 0.0F); };
      crossings[i] = counts(entry) + counts(exit);
    }
    const Mask crossed = open & lanesWhere([&](int i) { return crossings[i] > 0; });
    if (largest(sphere.tint) == 0 || crossed == 0) {
      open &= ~crossed;
      return;
    }
    const Colour once = sphere.tint, twice = once * once;
    FOR_EACH_LANE (i) kept.set(i, kept[i] * select(has(crossed, i), select(crossings[i] > 1, twice, once), kWhite));
  });
  return open;
}

}  // namespace reimagine
