// Where rays are inside fog objects.
#pragma once

#include "tracer/mesh_cache.h"
#include "tracer/spheres.h"

namespace reimagine {

struct Stretches {
  Floats start, end;

  Stretch operator[](int i) const { return {start[i], end[i]}; }
  void set(int i, Stretch stretch) {
    start[i] = stretch.start;
    end[i] = stretch.end;
  }
};

/// A frame's fog objects. They have a BVH of their own, over their boxes, so one traversal finds all that a packet
/// meets.
class FogVolumes {
 public:
  FogVolumes() = default;
  FogVolumes(std::span<const Body> bodies, MeshCache& cache);
  std::uint32_t bodyOf(std::uint32_t volume) const { return volumes_[volume].body; }

  /// Appends the volumes that some ray may meet.
  void gather(const Rays& rays, std::vector<std::uint32_t>& met) const;
  /// Appends the stretches of the rays' lines that are inside a volume, in order. They may reach beyond a ray's ends.
  void findStretches(std::uint32_t volume, const Rays& rays, std::vector<Stretches>& stretches) const;
  /// Where each ray first crosses a volume's surface. `first` is its first stretch.
  Hits firstCrossing(std::uint32_t volume, const Rays& rays, const Stretches& first) const;

 private:
  struct Volume {
    std::uint32_t body;
    Affine toRest;
    std::span<const Plane> hull;  ///< if its planes are all that there is to know of its mesh
  };

  /// Calls `visit` with the next hits of the rays on a mesh, for as long as it returns true.
  template <class Visit>
  void forEachCrossing(const Volume& volume, const Rays& rays, Visit visit) const;
  void crossMesh(const Volume& volume, const Rays& rays, std::vector<Stretches>& stretches) const;

  const embree::Device* device_ = nullptr;
  std::span<const Body> bodies_;
  std::vector<Volume> volumes_;  ///< grounds last
  std::uint32_t bounded_ = 0;
  BoxTree boxes_;
};

}  // namespace reimagine
