// Terra: land and sea in equal parts, sized by the axes.
//   0 seed   1-2 and 3-4 noise   5-7 colour 1   8 its bump   9 its blend   10-12 colour 2   13 its bump   14 its blend
// Cracks: coloured grooves between cells of the axis sizes.
//   0 seed   1-2 and 3-4 noise   5 width   6 reflect   7 filter   8-10 colour   13 depth
// Clouds: fractal clouds, sized by the axes.
//   0-2 sky colour   3-5 cloud colour   6-8 sky filter   9-11 cloud filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

void terra(const Slots& slots, Canvas& canvas) {
  const float seed = slots[0], bump1 = slots[8], blend1 = slots[9], bump2 = slots[13], blend2 = slots[14];
  const Domain q = warped(seeded(canvas.domain(), seed), slots.warp(1), {slots[3] / 2, slots[4]});
  const Floats first = above(smoothNoise(q, {.count = 3, .amplitudeRatio = 0.4F}), 0.5F, q);
  canvas.cover({slots.triple(10)}, rising(first, 1, 0, blend2));
  canvas.cover({slots.triple(5)}, rising(first, 0, 1, blend1));
  if (bump1 == 0 && bump2 == 0) return;
  const Relief hills = smoothRelief(scaled(q, splat(5)));
  canvas.bump(each([&](int i) { return hills.slope[i] * mix(bump2, bump1, first[i]); }), 1);
}

void cracks(const Slots& slots, Canvas& canvas) {
  const float seed = slots[0], width = saturate(slots[5]) / 2, depth = slots[13];
  const Domain q = warped(seeded(canvas.domain(), seed), {slots[1] / 4, slots[2]}, slots.warp(3));
  const Cells cells = cellNoise(q);
  const Floats groove = each([&](int i) {
    const float seen = width + q.blur[i];
    return eased(1.3F - 1.3F * (cells.second[i] - cells.nearest[i]) / seen) * saturate(width / seen);
  });
  canvas.cover({slots.triple(8), slots.grey(6), slots.grey(7)}, fadedTo(2.5F * width, groove, q));
  canvas.bump(each([&](int i) { return unit(cells.offset[i]) * (groove[i] * q.sharpness(i)); }), -depth);
}

void clouds(const Slots& slots, Canvas& canvas) {
  const Floats noise = smoothNoise(canvas.domain(), {.count = 6, .amplitudeRatio = 0.55F});
  canvas.cover({slots.triple(0), kOff, slots.triple(6)}, {slots.triple(3), kOff, slots.triple(9)},
               easing(noise, 0.42F, 0.78F));
}

}  // namespace reimagine::textures
