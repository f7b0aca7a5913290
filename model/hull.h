// A small convex mesh as the planes that bound it.
#pragma once

#include "model/mesh.h"

namespace reimagine {

/// What is inside has dot(normal, point) <= offset.
struct Plane {
  Vec3 normal;
  float offset;
};

/// Empty unless the mesh is closed and convex, and has at most 64 faces.
std::vector<Plane> hullOf(const Mesh& mesh);

}  // namespace reimagine
