// What only some surfaces have: layers, paint, palettes and lines.
#pragma once

#include "tracer/surfaces.h"

namespace reimagine {

/// Finishes the lanes of `surfaces.detailed`. `beamWidth` is each ray's at its hit.
void addDetails(const World& world, const Rays& rays, const Hits& hits, const Floats& beamWidth, Surfaces& surfaces);

/// After lighting: turns the light on the lanes of `surfaces.paletted` into palette colours, and adds emitted light.
void finishDetails(const World& world, const Hits& hits, const Surfaces& surfaces, Vec3s& lit);

}  // namespace reimagine
