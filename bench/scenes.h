// The benchmark's own scenes. Those that POV-Ray draws too use only what `export` can carry over.
#pragma once

#include "scenes/src/writers/fields.h"

namespace reimagine::bench {

writers::Data fewSpheres();
/// Of mirror, glass and paint, on a shiny floor.
writers::Data manySpheres();
/// Smooth knots, of 25,000 triangles each times `detail`.
writers::Data knots(int detail);
/// Checked walls and furniture under two lights with soft shadows.
writers::Data room();
/// Rigid meshes that travel and turn. It needs a frame count.
writers::Data carousel();
/// What people really made: meshes of paint, mirror and glass on checks, before a painted wall.
writers::Data studio(bool withWall);
/// As studio.cel and mural.iff in the current folder.
void writeStudio();
inline constexpr const char* kMuralForPovray =
    "mesh { triangle { <0,0,0>, <1,0,0>, <1,1,0> } triangle { <0,0,0>, <1,1,0>, <0,1,0> } finish { ambient 1 diffuse 1 "
    "}\n"
    "  pigment { image_map { ppm \"mural.ppm\" gamma 1 interpolate 2 } } rotate 90*x scale <1000,1,360> translate "
    "<-500,300,0> }\n";

/// A ground that fills the picture, bare or with two noise textures.
writers::Data ground(bool textured);
/// A ball of about so many overlapping particles of mottled fog.
writers::Data fogCloud(int particles);
/// White spheres, or knots of so many rings, on a floor under three far suns: what OSPRay's SciVis renderer can draw.
writers::Data matteScene(int rings);

}  // namespace reimagine::bench
