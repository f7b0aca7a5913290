// Finds where a camera must stand to see all of a model.
#pragma once

#include "model/animation.h"
#include "model/screen.h"

namespace reimagine {

struct ViewFit {
  Vec3 eye, middle;
};

/// For a camera with the axes of `orientation`, over all frames. If it `follows`, the answer is relative to the middle
/// of each frame's geometry.
ViewFit fitView(const Animation& animation, const Affine& orientation, float fieldOfView, const Screen& screen,
                bool follows);

/// The share of the scene's surface that a camera looking along `direction` would see as area, if nothing were hidden.
/// The back of a one-sided face is not seen.
float shareFacing(const Scene& scene, Vec3 direction);

}  // namespace reimagine
