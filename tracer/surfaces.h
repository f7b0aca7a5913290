// From hits to the shape and attributes of the surface at each.
#pragma once

#include "tracer/world.h"

namespace reimagine {

/// Lanes without a hit hold harmless values.
struct alignas(64) Surfaces : Patches {
  Vec3s lift;  ///< the smallest step off the surface, on the ray's side, that rounding cannot undo
  Floats dither;
  Mask leavingSphere, genlock;

  Mask detailed, paletted;  ///< see details.h. Only the detailed lanes emit light
};

void describeSurfaces(const World& world, const Rays& rays, const Hits& hits, Surfaces& surfaces);

}  // namespace reimagine
