#include "tracer/fog_volumes.h"

#include <algorithm>

namespace reimagine {
namespace {

constexpr float kFarthest = 1e17F;

/// Whether the fog depends on which face a ray enters by.
bool needsFaces(const Body& body) {
  const auto needs = [&](const PlacedLayer& placed) {
    return placed.layer->faces || placed.layer->tackedPoints || !body.prepared->normals.empty();
  };
  return !body.prepared->facesAreAlike || body.prepared->hasCutouts ||
         std::any_of(body.layers.begin(), body.layers.end(), needs);
}

Bounds boxOf(const Body& body, bool small) {
  Bounds box;
  if (small || !body.prepared) {
    forEachExtent(*body.object, [&](Vec3 point, float radius) { box.add(point, radius); });
    return box;
  }
  const Affine& motion = body.object->motion;
  const Vec3 centre = motion.point(body.prepared->bounds.centre());
  const Vec3 half = Affine{abs(motion.x), abs(motion.y), abs(motion.z)}.vector(body.prepared->bounds.extent()) / 2;
  box.add(centre - half);
  box.add(centre + half);
  return box;
}

Stretches insideHull(std::span<const Plane> hull, const Affine toRest, const Rays& rays) {
  const Vec3s origin = lanesOf([&](int i) { return toRest.point(rays.origin[i]); });
  const Vec3s direction = lanesOf([&](int i) { return toRest.vector(rays.direction[i]); });
  Stretches inside{everywhere(-kInfinity), everywhere(kInfinity)};
  for (const Plane plane : hull) {
    FOR_EACH_LANE (i) {
      const float rate = dot(plane.normal, direction[i]) + 1e-30F,
                  t = (plane.offset - dot(plane.normal, origin[i])) / rate;
      inside.start[i] = max(select(rate < 0, t, -kInfinity), inside.start[i]);
      inside.end[i] = min(select(rate < 0, kInfinity, t), inside.end[i]);
    }
  }
  return inside;
}

/// The normal of the plane that each point lies on.
Vec3s hullNormals(std::span<const Plane> hull, const Vec3s& points) {
  Floats most = everywhere(-kInfinity);
  Vec3s normals{};
  for (const Plane plane : hull) {
    FOR_EACH_LANE (i) {
      const float height = dot(plane.normal, points[i]) - plane.offset;
      normals.set(i, select(height > most[i], plane.normal, normals[i]));
      most[i] = max(height, most[i]);
    }
  }
  return normals;
}

}  // namespace

FogVolumes::FogVolumes(std::span<const Body> bodies, MeshCache& cache) : device_(&cache.device()), bodies_(bodies) {
  for (std::uint32_t id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (body.mask != visibility::kFog) continue;
    Volume& volume = volumes_.emplace_back(Volume{id, inverse(body.object->motion), {}});
    if (body.prepared && !body.prepared->hull) body.prepared->hull = hullOf(*body.prepared->mesh);
    if (body.prepared && !needsFaces(body)) volume.hull = *body.prepared->hull;
    if (body.prepared && volume.hull.empty()) cache.buildAlone(*body.prepared);
  }
  const auto isBounded = [&](const Volume& volume) { return bodies[volume.body].kind != Body::Kind::kGround; };
  bounded_ = std::stable_partition(volumes_.begin(), volumes_.end(), isBounded) - volumes_.begin();
  std::vector<Bounds> boxes(bounded_);
  for (std::uint32_t k = 0; k < bounded_; ++k) boxes[k] = boxOf(bodies[volumes_[k].body], !volumes_[k].hull.empty());
  boxes_ = BoxTree(boxes);
}

KERNEL void FogVolumes::gather(const Rays& rays, std::vector<std::uint32_t>& met) const {
  boxes_.walk(rays, rays.far, rays.active, [&](std::uint32_t volume) { met.push_back(volume); });
  for (std::uint32_t ground = bounded_; ground < volumes_.size(); ++ground) met.push_back(ground);
}

template <class Visit>
void FogVolumes::forEachCrossing(const Volume& volume, const Rays& rays, Visit visit) const {
  constexpr int kMostCrossings = 256;
  const Body& body = bodies_[volume.body];
  const Affine toRest = volume.toRest;
  Rays own = rays;
  Floats toWorld;
  FOR_EACH_LANE (i) {
    const Vec3 direction = toRest.vector(rays.direction[i]);
    toWorld[i] = 1 / length(direction);
    own.origin.set(i, toRest.point(rays.origin[i]));
    own.direction.set(i, direction * toWorld[i]);
    own.near[i] = 0;
  }
  Hits hits{};
  for (int count = 0; count < kMostCrossings; ++count) {
    hits.distance = everywhere(kInfinity);
    embree::intersect({*device_, body.prepared->alone[0].get(), &body, false, kFarthest, body.prepared->bounds}, own,
                      ~0U, hits);
    own.active = hits.found = own.active & lanesWhere([&](int i) { return hits.distance[i] < kInfinity; });
    FOR_EACH_LANE (i) {
      own.near[i] = justBeyond(hits.distance[i]);
      hits.distance[i] *= toWorld[i];
    }
    if (hits.found == 0 || !visit(hits)) return;
  }
}

/// A ray ends outside every solid, so one with an odd number of crossings started inside.
void FogVolumes::crossMesh(const Volume& volume, const Rays& rays, std::vector<Stretches>& stretches) const {
  const std::size_t first = stretches.size();
  Mask odd = 0;
  bool entering = true;
  forEachCrossing(volume, rays, [&](const Hits& hits) {
    if (entering) stretches.push_back({hits.distance, everywhere(kInfinity)});
    if (!entering) stretches.back().end = hits.distance;
    entering = !entering;
    odd ^= hits.found;
    return true;
  });
  Floats left{};
  for (Stretches& pair : std::span(stretches).subspan(odd != 0 ? first : stretches.size())) {
    FOR_EACH_LANE (i) {
      const float a = pair.start[i], b = pair.end[i];
      pair.set(i, {select(has(odd, i), left[i], a), select(has(odd, i), a, b)});
      left[i] = b;
    }
  }
}

KERNEL void FogVolumes::findStretches(std::uint32_t volume, const Rays& rays, std::vector<Stretches>& stretches) const {
  const Volume& shape = volumes_[volume];
  const Body& body = bodies_[shape.body];
  if (!shape.hull.empty()) return stretches.push_back(insideHull(shape.hull, shape.toRest, rays));
  if (body.kind == Body::Kind::kMesh) return crossMesh(shape, rays, stretches);
  const Vec3 centre = body.centre;
  const float radius = body.radius;
  Stretches& inside = stretches.emplace_back();
  if (body.kind == Body::Kind::kSphere) {
    FOR_EACH_LANE (i) inside.set(i, insideSphere(centre, radius, rays.origin[i], rays.direction[i]));
  } else {
    // A ground of fog fills all that is below it.
    FOR_EACH_LANE (i) inside.set(i, betweenHeights(-kInfinity, centre.z, rays.origin[i], rays.direction[i]));
  }
}

KERNEL Hits FogVolumes::firstCrossing(std::uint32_t volume, const Rays& rays, const Stretches& first) const {
  const Volume& shape = volumes_[volume];
  const Body::Kind kind = bodies_[shape.body].kind;
  Hits hits{};
  hits.found = rays.active;
  const float longest = kind == Body::Kind::kGround ? 0 : kInfinity;
  FOR_EACH_LANE (i) hits.distance[i] = select(first.start[i] > 0, first.start[i], min(first.end[i], longest));
  if (!shape.hull.empty()) {
    const Affine toRest = shape.toRest;
    hits.faceNormal = hullNormals(shape.hull, lanesOf([&](int i) {
                                    return toRest.point(rays.origin[i] + rays.direction[i] * hits.distance[i]);
                                  }));
  } else if (kind == Body::Kind::kMesh) {
    forEachCrossing(shape, rays, [&](const Hits& nearest) {
      hits = nearest;
      return false;
    });
  }
  hits.body = everywhere(shape.body);
  return hits;
}

}  // namespace reimagine
