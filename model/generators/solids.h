// Simple solids. The regular ones fit the unit sphere.
#pragma once

#include "model/mesh.h"

namespace reimagine {

Mesh makeTetrahedron();
Mesh makePyramid();
Mesh makeOctahedron();
/// With sides in the given proportions.
Mesh makeBlock(Vec3 proportions);
Mesh makeDodecahedron();
/// A smooth rod with round ends, whose middle runs along Y from 0 to `length`.
Mesh makeCapsule(float radius, float length);

}  // namespace reimagine
