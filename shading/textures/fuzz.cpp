// Fuzz: soft balls. Tiny ones look like static, and warped ones like smoke.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7 dispersion: the share of cells with a ball   8 clip: its radius
//   9-11 colour   12 filter   13 reflect
// Confetti: cubic specks, each of a colour between the two. Those whose random number lies from V1 to V2 show.
//   0 size   1 V1   2 V2   3-5 and 6-8 colours   9 reflect   10 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

void fuzz(const Slots& slots, Canvas& canvas) {
  const float dispersion = saturate(slots[7]), radius = saturate(slots[8]);
  if (radius == 0) return;
  const Domain q = warped(canvas.domain(slots.three(0)), slots.warp(3), slots.warp(5));
  const Floats balls = easing(cellNoise(q, 1, dispersion).nearest, radius, radius / 4);
  const float afar = 1 - std::exp(-1.2F * dispersion * radius * square(radius));
  canvas.cover({slots.triple(9), slots.grey(13), slots.grey(12)}, fadedTo(afar, balls, q));
}

void confetti(const Slots& slots, Canvas& canvas) {
  const float size = slots[0], v1 = slots[1], v2 = slots[2];
  const Domain q = canvas.domain(splat(size));
  const Uints seeds = cubeSeeds(q);
  canvas.cover({slots.triple(3), slots.grey(9), slots.grey(10)}, {slots.triple(6), slots.grey(9), slots.grey(10)},
               chance(seeds, 1, q), v1 == v2 ? picked(seeds, 0, 0.5F, q) : picked(seeds, v1, v2, q));
}

}  // namespace reimagine::textures
