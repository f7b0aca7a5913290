// From hits to the shape and attributes of the surface at each.
#pragma once

#include "tracer/world.h"

namespace reimagine {

struct Finishes : BasicFinish<Vec3s, Floats> {
  Finish operator[](int i) const {
    return {colour[i],    reflect[i],    filter[i],    specular[i], glow[i],  exponent[i],
            roughness[i], brightness[i], shininess[i], gloss[i],    index[i], overlay[i]};
  }
  void set(int i, const Finish& finish) {
    forEachAttribute(*this, finish, [i](auto& lanes, const auto& value) { lanes.set(i, value); });
  }
};

/// Lanes without a hit hold harmless values.
struct Surfaces {
  Vec3s position;
  Vec3s normal;  ///< for shading: unit length, on the ray's side of the surface
  Vec3s lift;    ///< the smallest step off the surface, on the ray's side, that rounding cannot undo
  Finishes finish;
  Floats dither;
  Mask leavingSphere, genlock;

  Mask detailed, paletted;  ///< see details.h
  Vec3s emitted;            ///< only in the detailed lanes
};

void describeSurfaces(const World& world, const Rays& rays, const Hits& hits, Surfaces& surfaces);

}  // namespace reimagine
