// Embree's handles and packet calls.
#pragma once

#include <memory>
#include <string>

#include "model/bounds.h"
#include "tracer/embree_version.h"
#include "tracer/rays.h"

namespace reimagine {
struct Body;
}

namespace reimagine::embree {

using SceneHandle = std::shared_ptr<RTCSceneTy>;

class Device {
 public:
  /// `configuration` is in Embree's syntax: "max_isa=sse2".
  explicit Device(const std::string& configuration = "");

  RTCDevice get() const { return device_.get(); }
  /// The widest packet that Embree traces natively here: 4, 8 or 16.
  int packetWidth() const { return packetWidth_; }
  std::string version() const;

  SceneHandle newScene() const;
  /// Builds the scene's BVH. Throws if Embree has reported an error, such as running out of memory.
  void commit(const SceneHandle& scene) const;

 private:
  std::shared_ptr<RTCDeviceTy> device_;
  int packetWidth_ = 4;
};

/// Commits `geometry` and hands it to `scene`, where hits on it will report `id`.
void attach(const SceneHandle& scene, RTCGeometry geometry, unsigned id, unsigned mask);

/// What callbacks receive as their context.
struct Query {
  Context context{};
  const Body* bodies = nullptr;
  Transmission* transmission = nullptr;  ///< of shadow rays, by ray id
};

/// What rays are traced against.
struct Target {
  const Device& device;
  RTCScene scene;
  const Body* bodies;
  bool hasInstances;
  float reach;                 ///< a ray from farther out would leave Embree's range, perhaps only inside an instance
  Bounds bounds;               ///< Embree is not asked about rays that miss these
  float faceSize = kInfinity;  ///< the typical length of an edge
};

Bounds boundsOf(const SceneHandle& scene);

/// Replaces each hit that something in `target` is nearer than. Rays end at `hits.distance`, not at their `far`.
void intersect(const Target& target, const Rays& rays, unsigned mask, Hits& hits);
/// The rays that something blocks. Callbacks may also dim `transmission`.
Mask occluded(const Target& target, const Rays& rays, unsigned mask, Transmission& transmission);

/// Sets flush-to-zero and denormals-are-zero on this thread for as long as it lives, as Embree asks.
class FlushToZero {
 public:
  FlushToZero();
  ~FlushToZero();
  FlushToZero(const FlushToZero&) = delete;
  FlushToZero& operator=(const FlushToZero&) = delete;

 private:
  [[maybe_unused]] unsigned before_ = 0;
};

}  // namespace reimagine::embree
