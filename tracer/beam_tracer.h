// A short cut past Embree for packets whose rays stay close together, as most camera and shadow rays do. It declines
// whatever is not simple or quick, and Embree then traces that packet.
#pragma once

#include "model/screen.h"
#include "tracer/body.h"

namespace reimagine {

class BeamTracer {
 public:
  BeamTracer() = default;
  /// Gives the meshes their trees, unless the screen has too few pixels to repay that. `faceSize` is a typical edge's.
  BeamTracer(std::span<const Body> bodies, float faceSize, const Screen& screen);

  /// Replaces each hit that a mesh is nearer than. Returns false if it declines, with some of them replaced.
  bool intersect(const Rays& rays, Hits& hits) const;
  /// Leaves active the shadow rays that no mesh blocks. Returns false if it declines, with some of them taken out.
  bool occlude(Rays& rays) const;

 private:
  struct PlacedMesh {
    const BeamTree<Facet>* facets;  ///< empty if it has cutouts
    unsigned mask, body;
    std::optional<Affine> toRest;  ///< if it has moved
  };

  template <class Test>
  bool search(const Rays& rays, const Floats& far, unsigned traced, unsigned ignored, Test test) const;

  BeamTree<PlacedMesh> meshes_;
  float widest_ = 0;
};

}  // namespace reimagine
