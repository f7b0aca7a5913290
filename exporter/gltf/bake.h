// Samples an object's brushes and textures into the pictures that a glTF material reads.
#pragma once

#include "exporter/gltf/atlas.h"
#include "exporter/gltf/pbr.h"
#include "shading/layers.h"

namespace reimagine::gltf {

/// A guise's surface, with its face colours and those of its layers that do not depend on the view.
class Probe {
 public:
  explicit Probe(const Guise& guise);
  Probe(const Probe&) = delete;
  Probe& operator=(const Probe&) = delete;

  struct Sample {
    Pbr pbr;
    Vec3 normal;  ///< in the node's axes
    bool hole = false;
  };

  bool hasLayers() const { return !layers_.empty(); }
  /// The mean over a spot whose width is that of `step`, a vector in the node's axes.
  Sample at(const Site& site, Vec3 step) const;

 private:
  Object object_;
  Affine toWorld_, normalToWorld_;
  std::vector<PlacedLayer> layers_;  ///< they point into `object_`
};

/// A picture that would say the same everywhere is left empty, but for `base`.
struct Baked {
  Pbr pbr;  ///< the factors by which the pictures are multiplied
  Bitmap::Level base, emissive, normals;
  Bitmap::Level shares;  ///< transmission in red, roughness in green and metal in blue
  bool hasHoles = false;
};

Baked bake(const Probe& probe, const Facets& facets, const Atlas& atlas);

}  // namespace reimagine::gltf
