// Caustics, on a light: a net of bright lines, as on the floor of a pool. It depends only on the way from the light.
//   0 size: the higher, the finer
#include "shading/textures/texture.h"

namespace reimagine::textures {

void caustics(const Slots& slots, Canvas& canvas) {
  const float fineness = slots.positive(0, 5) * 1.1F;
  const Domain way{each([&](int i) { return unit(canvas.point[i]) * fineness; }), {}};
  const Cells net = cellNoise(warped(way, {0.8F, 1.1F}, {0.22F, 2.8F}));
  const Floats swell = smoothNoise(scaled(way, splat(0.8F)));
  canvas.cover({Colour{}}, each([&](int i) {
                 // The lines are sharp ridges, brightest where they meet.
                 const float line = 1 / (1 + 6 * (net.second[i] - net.nearest[i]));
                 return 1 - (0.08F + square(line) * (0.35F + swell[i]) + 0.3F * square(square(net.nearest[i])));
               }));
}

}  // namespace reimagine::textures
