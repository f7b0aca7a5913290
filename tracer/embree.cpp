#include "tracer/embree.h"

#include "base/diagnostics.h"
#include "base/parallel.h"
#include "tracer/box_tree.h"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

namespace reimagine::embree {
namespace {

/// Embree's types and calls for packets of N rays.
template <int N>
struct Packet;

template <>
struct Packet<4> {
  using RayHit = RTCRayHit4;
  static constexpr auto kIntersect = rtcIntersect4;
  static constexpr auto kOccluded = rtcOccluded4;
};

template <>
struct Packet<8> {
  using RayHit = RTCRayHit8;
  static constexpr auto kIntersect = rtcIntersect8;
  static constexpr auto kOccluded = rtcOccluded8;
};

template <>
struct Packet<16> {
  using RayHit = RTCRayHit16;
  static constexpr auto kIntersect = rtcIntersect16;
  static constexpr auto kOccluded = rtcOccluded16;
};

/// Whether a frustum round the rays is narrow enough to be faster than taking them one by one.
bool areCoherent(const Target& target, const Rays& rays, Mask mask) {
  constexpr float kFacesApart = 5, kAngle = 0.3F;
  // Debian 12's Embree is miscompiled for AVX-512: its coherent traversal of instances can loop for ever.
  return !target.hasInstances && travelTogether(rays, mask, kFacesApart * target.faceSize, kAngle);
}

/// Lanes `first` to `first + N` of a packet, as Embree wants them.
template <int N>
struct Slice {
  typename Packet<N>::RayHit packet;
  alignas(64) int valid[N];
  Query query;
  bool coherent;

  Slice(const Target& target, const Rays& rays, Mask active, const Floats& far, int first, unsigned mask,
        Transmission* transmission)
      : query{{}, target.bodies, transmission}, coherent(areCoherent(target, rays, active & ((1U << N) - 1) << first)) {
    auto& ray = packet.ray;
    FOR_LANES_BELOW (k, N) {
      const int i = first + k;
      valid[k] = -static_cast<int>(has(active, i));
      ray.org_x[k] = rays.origin.x[i];
      ray.org_y[k] = rays.origin.y[i];
      ray.org_z[k] = rays.origin.z[i];
      ray.dir_x[k] = rays.direction.x[i];
      ray.dir_y[k] = rays.direction.y[i];
      ray.dir_z[k] = rays.direction.z[i];
      ray.tnear[k] = rays.near[i];
      ray.tfar[k] = far[i];
      ray.time[k] = 0;
      ray.mask[k] = mask;
      ray.id[k] = i;
      ray.flags[k] = 0;
    }
  }
};

/// The rays that are worth Embree's time. It aborts on one that is out of its range or has a NaN, so those hit nothing.
Mask raysFor(const Target& target, const Rays& rays, const Floats& far) {
  const float reach = target.reach;
  const Bounds box = BoxTree::padded(target.bounds);
  return rays.active & lanesWhere([&](int i) {
           const Vec3 origin = rays.origin[i], direction = rays.direction[i];
           return (dot(abs(origin), splat(1)) < reach) & (dot(abs(direction), splat(1)) < 2) & (rays.near[i] >= 0) &
                  (rays.near[i] <= far[i]) & BoxTree::meetsBox(box, origin, BoxTree::paceOf(direction), far[i]);
         });
}

template <int N>
bool anyIn(Mask mask, int first) {
  return (mask >> first & ((1U << N) - 1)) != 0;
}

template <int N>
void intersectBy(const Target& target, const Rays& rays, unsigned mask, Hits& hits) {
  const Mask active = raysFor(target, rays, hits.distance);
  for (int first = 0; first < kLanes; first += N) {
    if (!anyIn<N>(active, first)) continue;
    Slice<N> slice(target, rays, active, hits.distance, first, mask, nullptr);
    auto& hit = slice.packet.hit;
    FOR_LANES_BELOW (k, N) hit.geomID[k] = hit.instID[0][k] = RTC_INVALID_GEOMETRY_ID;
    trace(Packet<N>::kIntersect, slice.valid, target.scene, slice.query.context, slice.coherent, slice.packet);
    FOR_LANES_BELOW (k, N) {
      const int i = first + k;
      const unsigned geometry = hit.geomID[k], instance = hit.instID[0][k];
      const auto take = [nearer = geometry != RTC_INVALID_GEOMETRY_ID, i](auto& lanes, auto value) {
        lanes[i] = select(nearer, value, lanes[i]);
      };
      take(hits.distance, slice.packet.ray.tfar[k]);
      take(hits.body, select(instance != RTC_INVALID_GEOMETRY_ID, instance, geometry));
      take(hits.face, hit.primID[k]);
      take(hits.u, hit.u[k]);
      take(hits.v, hit.v[k]);
      take(hits.faceNormal.x, hit.Ng_x[k]);
      take(hits.faceNormal.y, hit.Ng_y[k]);
      take(hits.faceNormal.z, hit.Ng_z[k]);
    }
  }
}

template <int N>
Mask occludedBy(const Target& target, const Rays& rays, unsigned mask, Transmission& transmission) {
  Floats far = rays.far;
  const Mask active = raysFor(target, rays, far);
  for (int first = 0; first < kLanes; first += N) {
    if (!anyIn<N>(active, first)) continue;
    Slice<N> slice(target, rays, active, rays.far, first, mask, &transmission);
    trace(Packet<N>::kOccluded, slice.valid, target.scene, slice.query.context, slice.coherent, slice.packet.ray);
    FOR_LANES_BELOW (k, N) far[first + k] = slice.packet.ray.tfar[k];
  }
  return rays.active & lanesWhere([&](int i) { return far[i] == -kInfinity; });
}

}  // namespace

Device::Device(const std::string& configuration) {
  RTCDevice device = rtcNewDevice(configuration.c_str());
  if (!device) fail("Embree did not start (error {})", static_cast<int>(rtcGetDeviceError(nullptr)));
  device_.reset(device, rtcReleaseDevice);
  const auto supports = [&](RTCDeviceProperty property) { return rtcGetDeviceProperty(device, property) != 0; };
  if (!supports(RTC_DEVICE_PROPERTY_RAY_MASK_SUPPORTED) || !supports(RTC_DEVICE_PROPERTY_FILTER_FUNCTION_SUPPORTED)) {
    fail("this Embree was built without ray masks or filter functions; Debian's has both");
  }
  if (supports(RTC_DEVICE_PROPERTY_NATIVE_RAY8_SUPPORTED)) packetWidth_ = 8;
  if (supports(RTC_DEVICE_PROPERTY_NATIVE_RAY16_SUPPORTED)) packetWidth_ = 16;
}

std::string Device::version() const {
  const auto number = rtcGetDeviceProperty(get(), RTC_DEVICE_PROPERTY_VERSION);
  return fmt::format("{}.{}.{}", number / 10000, number / 100 % 100, number % 100);
}

SceneHandle Device::newScene() const {
  SceneHandle scene(rtcNewScene(get()), rtcReleaseScene);
  rtcSetSceneFlags(scene.get(), RTC_SCENE_FLAG_ROBUST);  // no ray slips between two triangles
  return scene;
}

void Device::commit(const SceneHandle& scene) const {
  // Embree builds in TBB tasks, which must not be cancelled along with a sister of the caller.
  RTCError error = RTC_ERROR_NONE;
  parallelFor(1, [&](std::size_t) {
    rtcCommitScene(scene.get());
    error = rtcGetDeviceError(get());
  });
  if (error == RTC_ERROR_OUT_OF_MEMORY) throw std::bad_alloc();
  if (error != RTC_ERROR_NONE) fail("Embree could not build the scene (error {})", static_cast<int>(error));
}

Bounds boundsOf(const SceneHandle& scene) {
  RTCBounds box;
  rtcGetSceneBounds(scene.get(), &box);
  return {{box.lower_x, box.lower_y, box.lower_z}, {box.upper_x, box.upper_y, box.upper_z}};
}

void attach(const SceneHandle& scene, RTCGeometry geometry, unsigned id, unsigned mask) {
  rtcSetGeometryMask(geometry, mask);
  rtcCommitGeometry(geometry);
  rtcAttachGeometryByID(scene.get(), geometry, id);
  rtcReleaseGeometry(geometry);
}

KERNEL void intersect(const Target& target, const Rays& rays, unsigned mask, Hits& hits) {
  if (target.device.packetWidth() == 16) return intersectBy<16>(target, rays, mask, hits);
  if (target.device.packetWidth() == 8) return intersectBy<8>(target, rays, mask, hits);
  return intersectBy<4>(target, rays, mask, hits);
}

KERNEL Mask occluded(const Target& target, const Rays& rays, unsigned mask, Transmission& transmission) {
  if (target.device.packetWidth() == 16) return occludedBy<16>(target, rays, mask, transmission);
  if (target.device.packetWidth() == 8) return occludedBy<8>(target, rays, mask, transmission);
  return occludedBy<4>(target, rays, mask, transmission);
}

#ifdef __SSE2__
FlushToZero::FlushToZero() : before_(_mm_getcsr()) {
  constexpr unsigned kFlushToZero = 0x8000, kDenormalsAreZero = 0x40;
  _mm_setcsr(before_ | kFlushToZero | kDenormalsAreZero);
}
FlushToZero::~FlushToZero() { _mm_setcsr(before_); }
#else
FlushToZero::FlushToZero() = default;
FlushToZero::~FlushToZero() = default;
#endif

}  // namespace reimagine::embree
