// Keeps normals and BVHs from frame to frame, so that moving a rigid object costs only an instance.
#pragma once

#include <map>
#include <span>
#include <tuple>

#include "tracer/body.h"

namespace reimagine {

/// What it returns depends only on what it is asked, never on earlier frames. For one thread at a time.
class MeshCache {
 public:
  explicit MeshCache(const embree::Device& device) : device_(device) {}

  const embree::Device& device() const { return device_; }

  /// Prepares the scene's new meshes, in parallel, and forgets those that no scene holds any longer.
  void update(const Scene& scene);
  const std::shared_ptr<PreparedMesh>& prepared(const Mesh* mesh) const { return meshes_.at(mesh); }

  /// One BVH over the meshes that lie where they were modelled; null if there are none. Hits report body numbers.
  embree::SceneHandle unmovedMeshes(std::span<const Body> bodies);
  /// Gives a mesh its own BVH, unless it has one.
  const embree::SceneHandle& buildAlone(PreparedMesh& prepared, bool tinted = false) const;
  /// Adds an instance of a moved mesh to `scene`.
  void addInstance(const embree::SceneHandle& scene, const Body& body, unsigned id) const;

 private:
  using Member = std::tuple<unsigned, unsigned, std::shared_ptr<PreparedMesh>>;  ///< body number, mask, mesh

  const embree::Device& device_;
  std::map<const Mesh*, std::shared_ptr<PreparedMesh>> meshes_;
  std::vector<Member> unmovedMembers_;
  embree::SceneHandle unmoved_;
};

}  // namespace reimagine
