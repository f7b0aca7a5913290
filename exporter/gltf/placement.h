// Splits an object's motion into what a glTF node can hold and what must go into its mesh.
#pragma once

#include "model/scene.h"

namespace reimagine::gltf {

/// For a mesh, `motion` is `joint * scaling(scale) * restToNode`.
struct Placement {
  Affine joint;  ///< rigid, at the object's own axes. Children hang on it, so they inherit no scale and cannot shear
  Vec3 scale = splat(1);  ///< zero if the object cannot be seen
  Affine restToNode;      ///< keeps handedness, and holds any shear

  Affine nodeToWorld() const { return joint * scaling(scale); }
};

/// A motion that flattens the object leaves it a sliver of depth, so that its normals still have a meaning.
Placement placementOf(const Object& object);

/// The nearest frame that only turns and moves.
Affine rigidPart(const Affine& m);

/// Whether they differ by no more than rounding, or the error of a matrix stored in fixed point.
bool isNear(const Affine& a, const Affine& b);

}  // namespace reimagine::gltf
