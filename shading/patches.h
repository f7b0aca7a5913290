// The points of surfaces that a packet of rays has met, in world axes.
#pragma once

#include "model/material.h"
#include "shading/lanes.h"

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

/// What layers read and change.
struct Patches {
  Vec3s position;
  Vec3s normal;  ///< for shading: unit length, on the ray's side of the surface
  Finishes finish;
  Floats fogLength;
  Vec3s emitted;  ///< added to whatever the surface shows
};

/// How the rays came to them.
struct Sight {
  const Vec3s& direction;
  const Floats& width;  ///< of each ray's beam there; 0 for no filtering
  const Uints& face;    ///< of a mesh, like the next two
  const Floats &u, &v;
};

/// One such point and its ray, for the work that is done ray by ray.
struct Patch {
  Vec3 position, normal;
  Vec3 view;
  float width = 0;
  std::uint32_t face = 0;
  float u = 0, v = 0;

  Finish finish;
  float fogLength = 0;
  Colour emitted{};
};

}  // namespace reimagine
