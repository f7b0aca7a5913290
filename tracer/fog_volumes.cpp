#include "tracer/fog_volumes.h"

#include <algorithm>

namespace reimagine {
namespace {

constexpr float kFarthest = 1e17F;

/// Whether the fog depends on which face a ray enters by.
bool needsFaces(const Body& body) {
  const Mesh& mesh = *body.prepared->mesh;
  const auto needs = [&](const PlacedLayer& placed) {
    return placed.layer->faces || placed.layer->tackedPoints || !body.prepared->normals.empty();
  };
  return !mesh.colours.empty() || !mesh.filters.empty() || body.prepared->hasCutouts ||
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

Stretches insideSphere(Vec3 centre, float radius, const Rays& rays) {
  Stretches inside;
  FOR_EACH_LANE (i) {
    const Vec3 toCentre = centre - rays.origin[i];
    const float nearest = dot(toCentre, rays.direction[i]);
    const Vec3 miss = toCentre - rays.direction[i] * nearest;
    const float half = std::sqrt(max(square(radius) - dot(miss, miss), 0));
    inside.set(i, {nearest - half, nearest + half});
  }
  return inside;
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

FogVolumes::FogVolumes(std::span<const Body> bodies, MeshCache& cache) : device_(cache.device()), bodies_(bodies) {
  for (std::uint32_t id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (body.mask != visibility::kFog) continue;
    Volume& volume = volumes_.emplace_back(Volume{id, {}, inverse(body.object->motion), {}});
    if (body.prepared && !body.prepared->hull) body.prepared->hull = hullOf(*body.prepared->mesh);
    if (body.prepared && !needsFaces(body)) volume.hull = *body.prepared->hull;
    if (body.prepared && volume.hull.empty()) cache.buildAlone(*body.prepared);
    volume.bounds = boxOf(body, !volume.hull.empty());
  }
  const auto isBounded = [&](const Volume& volume) { return bodies[volume.body].kind != Body::Kind::kGround; };
  bounded_ = std::stable_partition(volumes_.begin(), volumes_.end(), isBounded) - volumes_.begin();
  if (bounded_ == 0) return;

  RTCGeometry geometry = rtcNewGeometry(device_.get(), RTC_GEOMETRY_TYPE_USER);
  rtcSetGeometryUserPrimitiveCount(geometry, bounded_);
  rtcSetGeometryUserData(geometry, volumes_.data());
  const RTCBoundsFunction bound = [](const RTCBoundsFunctionArguments* args) {
    const auto [low, high] = static_cast<const Volume*>(args->geometryUserPtr)[args->primID].bounds;
    *args->bounds_o = {low.x, low.y, low.z, 0, high.x, high.y, high.z, 0};
  };
  rtcSetGeometryBoundsFunction(geometry, bound, nullptr);
  rtcSetGeometryOccludedFunction(geometry, [](const RTCOccludedFunctionNArguments* args) {
    reinterpret_cast<embree::Query*>(args->context)->met->push_back(args->primID);
  });
  boxes_ = device_.newScene();
  embree::attach(boxes_, geometry, 0, visibility::kFog);
  device_.commit(boxes_);
}

void FogVolumes::gather(const Rays& rays, std::vector<std::uint32_t>& met) const {
  if (boxes_)
    embree::occluded({device_, boxes_.get(), bodies_.data(), false, false, kFarthest}, rays, visibility::kFog,
                     {.met = &met});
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
    embree::intersect({device_, body.prepared->alone.get(), &body, false, false, kFarthest}, own, ~0U, hits);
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
  if (body.kind == Body::Kind::kSphere) return stretches.push_back(insideSphere(body.centre, body.radius, rays));
  if (body.kind == Body::Kind::kMesh) return crossMesh(shape, rays, stretches);
  // A ground of fog fills all that is below it.
  const float height = body.centre.z;
  Stretches& below = stretches.emplace_back();
  FOR_EACH_LANE (i) below.set(i, betweenHeights(-kInfinity, height, rays.origin[i], rays.direction[i]));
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
