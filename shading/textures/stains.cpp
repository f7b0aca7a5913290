// Splotch multiplies the colour by a curve of noise, sized by the axes.
//   0-7 the curve's levels   8-15 their positions
// Dirt: dusty splotches, sized by the axes and webbed like light off water.
//   0-2 colour   3-5 reflect   6-8 filter   9 intensity   10-11 noise
#include "shading/textures/texture.h"

namespace reimagine::textures {

void splotch(const Slots& slots, Canvas& canvas) {
  const Floats noise = smoothNoise(canvas.domain(), {.count = 3});
  Floats darkening = everywhere(1 - slots[0]);
  for (int k = 0; k < 7; ++k) {
    const float from = slots[8 + k], width = max(slots[9 + k] - from, 0), fall = slots[k] - slots[k + 1];
    darkening = each([&](int i) { return darkening[i] + fall * ramp(noise[i] - from, width); });
  }
  canvas.cover({Colour{}}, darkening);
}

void dirt(const Slots& slots, Canvas& canvas) {
  const float intensity = saturate(slots.positive(9, 1));
  const Domain q = warped(canvas.domain(), slots.warp(10));
  const Domain fine = scaled(q, splat(2.5F));
  const Floats patches = easing(smoothNoise(q, {.count = 2}), 0.3F, 0.7F, intensity);
  const Floats threads = smoothNoise(fine, {.count = 3});
  const Floats web = each([&](int i) { return 0.3F + 0.7F * square(saturate(1 - 4 * std::abs(threads[i] - 0.5F))); });
  canvas.cover(slots.coat(0), product(patches, fadedTo(0.55F, web, fine)));
}

}  // namespace reimagine::textures
