// Bones: axes below a mesh that bend it. Impulse published no formula, so the weights are inferred.
#pragma once

#include "base/diagnostics.h"
#include "model/figure.h"

namespace reimagine {

/// Gives a Skin to each mesh that has bones. The state DEFAULT is the rest pose, or else the figure as it is.
void bindBones(Figure& figure, std::string_view file, Diagnostics& diagnostics);

/// The mesh of `figure[part]`, which must have a Skin, as its bones now bend it.
MeshPtr bentMesh(const Figure& figure, std::size_t part);

}  // namespace reimagine
