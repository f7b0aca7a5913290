// Faces as a games console or a 16-colour screen draws them: corner colours, texels, blend modes, palettes and lines.
#pragma once

#include "shading/layers.h"

namespace reimagine {

/// Whether a stencil or a texture has a hole at this point of a face.
bool isHole(const Mesh& mesh, std::uint32_t face, float u, float v);

/// The face's paint, if the mesh has any, and the material's blend mode.
void applyPaint(const Mesh* mesh, const Material& material, Patch& patch);

/// Whether the patch is within `halfWidth`, as seen along the ray, of an edge that its face flags for drawing.
bool isOnDrawnEdge(const Mesh& mesh, const Affine& motion, const Patch& patch, float halfWidth);

/// Chosen: light picks evenly among the entries of the group that ends at `entry`.
Colour paletteShade(const Palette& palette, int entry, float light);

}  // namespace reimagine
