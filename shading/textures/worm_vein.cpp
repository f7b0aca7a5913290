// WormVein: winding veins, sized by the axes, with the object between them.
//   0 seed   1-2 noise   3-5 the noise levels at which a vein starts, is full, and ends
//   6-8 colour   9-11 reflect   12-14 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

void wormVein(const Slots& slots, Canvas& canvas) {
  const float seed = slots[0], start = slots[3], full = slots[4], end = slots[5];
  const Domain q = warped(seeded(canvas.domain(), seed), slots.warp(1));
  const Floats noise = smoothNoise(q, {.count = 2, .amplitudeRatio = 0.3F});
  canvas.cover(slots.coat(6), each([&](int i) {
                 const float level =
                     2.5F * noise[i] - 0.95F;  // the usual levels, 0 to 0.5, then make a band that winds
                 return square(min(ramp(level - start, full - start), ramp(end - level, end - full)));
               }));
}

}  // namespace reimagine::textures
