// Traces a World: grounds here, spheres in their set, and meshes as a beam or else in Embree.
#include "tracer/world.h"

namespace reimagine {
namespace {

/// Infinite if the ray's span does not cross the ground. The horizon is finite so that hits stay valid ray origins.
float distanceToGround(float height, const Rays& rays, int i, float far) {
  constexpr float kHorizon = 1e12F;
  const float t = (height - rays.origin.z[i]) / rays.direction.z[i];
  const float near = rays.near[i], end = min(far, kHorizon);
  return select((t > near) & (t < end), t, kInfinity);
}

}  // namespace

/// Chosen: grounds are not clipped.
void World::narrow(Rays& rays) const {
  rays.active &= ~rays.groundsOnly;
  if (!environment().worldSize) return;
  const Vec3 size = *environment().worldSize;
  FOR_EACH_LANE (i) {
    const Vec3 a = (-size - rays.origin[i]) / rays.direction[i], b = (size - rays.origin[i]) / rays.direction[i];
    rays.near[i] = max(largest(min(a, b)), rays.near[i]);
    rays.far[i] = min(smallest(max(a, b)), rays.far[i]);
  }
  rays.active &= lanesWhere([&](int i) { return rays.near[i] < rays.far[i]; });
}

void World::intersectFinite(const Rays& rays, unsigned mask, Hits& hits) const {
  if (!spheres_.empty()) spheres_.intersect(rays, mask, hits);
  if (targets_.empty() || (mask == visibility::kSurfaces && beams_.intersect(rays, hits))) return;
  for (const embree::Target& target : targets_) embree::intersect(target, rays, mask, hits);
}

OUT_OF_LINE void World::intersectNarrowed(const Rays& whole, unsigned mask, Hits& hits) const {
  Rays rays = whole;
  const Floats before = rays.far = hits.distance;
  narrow(rays);
  hits.distance = rays.far;
  intersectFinite(rays, mask, hits);
  FOR_EACH_LANE (i) hits.distance[i] = select(hits.distance[i] < rays.far[i], hits.distance[i], before[i]);
}

KERNEL void World::intersect(const Rays& rays, unsigned mask, Hits& hits) const {
  FOR_EACH_LANE (i) {
    hits.distance[i] = rays.far[i];
    hits.body[i] = kNoBody;
  }
  for (const std::uint32_t id : grounds_) {
    if ((bodies_[id].mask & mask) == 0) continue;
    const float height = bodies_[id].centre.z;
    FOR_EACH_LANE (i) {
      const float before = hits.distance[i], t = distanceToGround(height, rays, i, before);
      hits.body[i] = select(t < before, id, hits.body[i]);
      hits.distance[i] = min(t, before);
    }
  }
  if (environment().worldSize || rays.groundsOnly != 0) {
    intersectNarrowed(rays, mask, hits);
  } else {
    intersectFinite(rays, mask, hits);
  }
  hits.found = rays.active & lanesWhere([&](int i) { return hits.body[i] != kNoBody; });
}

Mask World::attenuateFinite(Rays& rays, Transmission& transmission) const {
  if (!spheres_.empty()) rays.active = spheres_.attenuate(rays, transmission.kept);
  if (targets_.empty() || beams_.occlude(rays)) return rays.active;
  for (const embree::Target& target : targets_) {
    if (rays.active != 0)
      rays.active &= ~embree::occluded(target, rays, visibility::kPlain | visibility::kTinted, transmission);
  }
  return rays.active;
}

KERNEL Mask World::attenuate(Rays& rays, Transmission& transmission) const {
  Vec3s& kept = transmission.kept;
  for (const std::uint32_t id : grounds_) {
    if (bodies_[id].mask != visibility::kPlain) continue;
    const float height = bodies_[id].centre.z;
    const Mask crossing =
        rays.active & lanesWhere([&](int i) { return distanceToGround(height, rays, i, rays.far[i]) < kInfinity; });
    if (crossing == 0) continue;
    const Colour tint = bodies_[id].tint;
    FOR_EACH_LANE (i) kept.set(i, kept[i] * select(has(crossing, i), tint, kWhite));
    if (largest(tint) == 0) rays.active &= ~crossing;
  }
  if (!environment().worldSize) return attenuateFinite(rays, transmission);
  Rays within = rays;
  narrow(within);
  const Mask outside = rays.active & ~within.active;
  return rays.active = outside | attenuateFinite(within, transmission);
}

}  // namespace reimagine
