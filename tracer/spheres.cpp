#include "tracer/spheres.h"

namespace reimagine {
namespace {

using Entry = SphereSet::Entry;

/// Where a ray enters and leaves a sphere; both infinite if it misses.
struct Crossings {
  float entry, exit;
};

/// Works from the ray's nearest approach, which stays accurate when the sphere is small and far away.
Crossings crossingsOf(const Entry& sphere, RTCRayN* ray, unsigned n, int i) {
  const Vec3 toCentre =
      sphere.centre - Vec3{RTCRayN_org_x(ray, n, i), RTCRayN_org_y(ray, n, i), RTCRayN_org_z(ray, n, i)};
  const Vec3 direction{RTCRayN_dir_x(ray, n, i), RTCRayN_dir_y(ray, n, i), RTCRayN_dir_z(ray, n, i)};
  const float nearest = dot(toCentre, direction);
  const Vec3 miss = toCentre - direction * nearest;
  const float chordSquared = square(sphere.radius) - dot(miss, miss);
  const float middle = select(chordSquared > 0, nearest, kInfinity), half = std::sqrt(max(chordSquared, 0));
  return {middle - half, middle + half};
}

/// Embree's accessors cost nothing when the packet's width is a constant.
template <class Kernel>
void withConstantWidth(unsigned n, Kernel kernel) {
  if (n == 16) return kernel(std::integral_constant<int, 16>());
  if (n == 8) return kernel(std::integral_constant<int, 8>());
  if (n == 4) return kernel(std::integral_constant<int, 4>());
  return kernel(std::integral_constant<int, 1>());
}

void bound(const RTCBoundsFunctionArguments* args) {
  const Entry& sphere = static_cast<const Entry*>(args->geometryUserPtr)[args->primID];
  const Vec3 reach = splat(sphere.radius * (1 + 1e-4F)) + abs(sphere.centre) * 1e-6F;
  const Vec3 low = sphere.centre - reach, high = sphere.centre + reach;
  *args->bounds_o = {low.x, low.y, low.z, 0, high.x, high.y, high.z, 0};
}

KERNEL void intersect(const RTCIntersectFunctionNArguments* args) {
  const Entry sphere = static_cast<const Entry*>(args->geometryUserPtr)[args->primID];
  withConstantWidth(args->N, [&](auto width) {
    constexpr int kN = decltype(width)::value;
    RTCRayN* ray = RTCRayHitN_RayN(args->rayhit, kN);
    RTCHitN* hit = RTCRayHitN_HitN(args->rayhit, kN);
    const int* valid = args->valid;
    if ((RTCRayN_mask(ray, kN, 0) & sphere.mask) == 0) return;
    FOR_LANES_BELOW (i, kN) {
      const auto [entry, exit] = crossingsOf(sphere, ray, kN, i);
      const float near = RTCRayN_tnear(ray, kN, i), far = RTCRayN_tfar(ray, kN, i),
                  t = select(entry > near, entry, exit);
      const unsigned body = RTCHitN_geomID(hit, kN, i), instance = RTCHitN_instID(hit, kN, i, 0);
      const bool nearer = (valid[i] != 0) & (t > near) & (t < far);
      RTCRayN_tfar(ray, kN, i) = select(nearer, t, far);
      RTCHitN_geomID(hit, kN, i) = select(nearer, sphere.body, body);
      RTCHitN_instID(hit, kN, i, 0) = select(nearer, RTC_INVALID_GEOMETRY_ID, instance);
    }
  });
}

/// An opaque sphere blocks a shadow ray, and a clear one tints it at each crossing.
KERNEL void occlude(const RTCOccludedFunctionNArguments* args) {
  const Entry sphere = static_cast<const Entry*>(args->geometryUserPtr)[args->primID];
  Vec3s& transmission = *reinterpret_cast<embree::Query*>(args->context)->transmission;
  withConstantWidth(args->N, [&](auto width) {
    constexpr int kN = decltype(width)::value;
    RTCRayN* ray = args->ray;
    const int* valid = args->valid;
    if ((RTCRayN_mask(ray, kN, 0) & sphere.mask) == 0) return;
    const int first = static_cast<int>(RTCRayN_id(ray, kN, 0));
    FOR_LANES_BELOW (i, kN) {
      const auto [entry, exit] = crossingsOf(sphere, ray, kN, i);
      const float near = RTCRayN_tnear(ray, kN, i), far = RTCRayN_tfar(ray, kN, i),
                  end = select(valid[i] != 0, far, near);
      const auto tintAt = [&](float t) { return select((t > near) & (t < end), sphere.tint, kWhite); };
      const Colour tint = tintAt(entry) * tintAt(exit);
      transmission.set(first + i, transmission[first + i] * tint);
      RTCRayN_tfar(ray, kN, i) = select(largest(tint) == 0, -kInfinity, far);
    }
  });
}

}  // namespace

SphereSet::SphereSet(std::span<const Body> bodies) {
  for (unsigned id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (body.isSolid(Body::Kind::kSphere)) entries_.push_back({body.centre, body.radius, body.tint, body.mask, id});
  }
}

void SphereSet::addTo(const embree::Device& device, const embree::SceneHandle& scene, unsigned id) {
  RTCGeometry geometry = rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_USER);
  rtcSetGeometryUserPrimitiveCount(geometry, entries_.size());
  rtcSetGeometryUserData(geometry, entries_.data());
  rtcSetGeometryBoundsFunction(geometry, bound, nullptr);
  rtcSetGeometryIntersectFunction(geometry, intersect);
  rtcSetGeometryOccludedFunction(geometry, occlude);
  embree::attach(scene, geometry, id, ~0U);
}

}  // namespace reimagine
