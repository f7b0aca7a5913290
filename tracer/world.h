// One frame made ready for rays: its bodies, its lights and the two questions that can be asked of it.
#pragma once

#include "shading/light.h"
#include "tracer/beam_tracer.h"
#include "tracer/fog_volumes.h"
#include "tracer/mesh_cache.h"
#include "tracer/settings.h"
#include "tracer/spheres.h"

namespace reimagine {

struct PlacedLight {
  Light light;
  const Object* owner;  ///< whose own geometry does not shadow it; may be null
  std::vector<PlacedLayer> layers{};
};

/// Read-only once built, so any number of threads may trace it, also while later frames are being built.
class World {
 public:
  /// `scene` must have a camera.
  World(Scene scene, const Settings& settings, MeshCache& cache);
  World(const World&) = delete;
  World& operator=(const World&) = delete;

  const Scene& scene() const { return scene_; }
  const Environment& environment() const { return scene_.environment; }
  const Camera& camera() const { return camera_; }
  const Settings& settings() const { return settings_; }
  const Body& body(std::uint32_t id) const { return bodies_[id]; }
  std::span<const PlacedLight> lights() const { return lights_; }
  /// The visibility classes that have some body in them.
  unsigned classes() const { return classes_; }

  const FogVolumes& fogs() const { return fogs_; }
  bool hasFog() const { return (classes_ & visibility::kFog) != 0 || environment().fog; }

  /// Leaves what of `rays` can meet objects other than grounds: the part inside the world's box, if it has one.
  void narrow(Rays& rays) const;

  /// The nearest hit of each ray among the bodies in `mask`.
  void intersect(const Rays& rays, unsigned mask, Hits& hits) const;
  /// Dims `transmission` by the bodies along each ray, but for the sheer ones. Returns the rays that are not blocked,
  /// and leaves only those active.
  Mask attenuate(Rays& rays, Transmission& transmission) const;

 private:
  void addBody(const Object& object, const MeshCache& cache);
  void classify(Body& body);
  void addLight(const Object& object, const Lamp& lamp);
  void buildAccelerators(MeshCache& cache);
  Mask attenuateFinite(Rays& rays, Transmission& transmission) const;
  void intersectFinite(const Rays& rays, unsigned mask, Hits& hits) const;
  void intersectNarrowed(const Rays& whole, unsigned mask, Hits& hits) const;

  Scene scene_;
  Camera camera_;
  Settings settings_;
  const embree::Device& device_;
  std::vector<Body> bodies_;
  std::vector<std::uint32_t> grounds_;  ///< no BVH can hold an infinite plane
  std::vector<PlacedLight> lights_;
  unsigned classes_ = 0;
  FogVolumes fogs_;
  SphereSet spheres_;
  BeamTracer beams_;
  std::vector<embree::SceneHandle> scenes_;
  std::vector<embree::Target> targets_;  ///< one for each of `scenes_`
};

}  // namespace reimagine
