// DinoSkin: a scale with a coloured top in each cell of a warped grid. The cell at the origin is centred on it.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7 bump   8-9 the clips between which a scale falls off
//   10-12 colour   13 colour clip: 0 none, 1.73 all   14 dispersion: how much the scales' heights differ
// Leather: fine pores.
//   0-2 X, Y and Z size   3-4 noise   14 bump
// FrogSkin: raised spots, among speckles that are sized by the axes.
//   0 spot size   1-3 spot colour   4-6 speckle colour   7 bump   8-9 noise
#include "shading/textures/texture.h"

namespace reimagine::textures {

void dinoSkin(const Slots& slots, Canvas& canvas) {
  constexpr float kCorner = std::numbers::sqrt3_v<float>;
  const float bump = slots[7], top = slots[8] * kCorner, foot = slots.positive(9, 0.5F) * kCorner + 0.3F;
  const float colourClip = slots[13], dispersion = saturate(slots[14]);
  const Domain bent = warped(canvas.domain(slots.three(0)), slots.warp(3), {slots[5] / 2, slots[6]});
  const Domain q = scaled(bent, splat(1), splat(0.5F));
  const Vec3s offset = each([&](int i) { return fractionOf(q.point[i]) * 2 - splat(1); });
  const Floats distance = each([&](int i) { return length(offset[i]); });
  const Floats flank = rising(distance, top, foot), lowering = chance(cubeSeeds(q), 0, q);
  const Vec3s slope = each([&](int i) {
    const float steepness = 5 * square(flank[i]) * (1 - flank[i]);
    return unit(offset[i]) * (steepness * (1 - dispersion * lowering[i]) * q.sharpness(i));
  });
  canvas.bump(slope, -bump);
  if (colourClip <= 0) return;
  const float afar = saturate(0.23F * colourClip * square(colourClip));
  canvas.cover({slots.triple(10)}, fadedTo(afar, easing(distance, colourClip, colourClip / 2), q));
}

void leather(const Slots& slots, Canvas& canvas) {
  const float bump = slots[14];
  const Domain q = warped(canvas.domain(slots.three(0)), slots.warp(3));
  const Cells pores = cellNoise(q);
  canvas.bump(each([&](int i) { return pores.offset[i] * (pores.nearest[i] * q.sharpness(i)); }), 0.3F * bump);
}

void frogSkin(const Slots& slots, Canvas& canvas) {
  const float size = slots[0], bump = slots[7];
  const Domain fine = scaled(canvas.domain(), splat(12)), q = warped(canvas.domain(splat(size)), slots.warp(8));
  canvas.cover({slots.triple(4)}, above(smoothNoise(fine), 0.64F, fine));
  const Cells cells = cellNoise(q, 0.7F);
  const Floats spots = easing(cells.nearest, 0.5F, 0.4F);
  canvas.cover({slots.triple(1)}, fadedTo(0.38F, spots, q));
  canvas.bump(each([&](int i) { return cells.offset[i] * (spots[i] * q.sharpness(i)); }), -2 * bump);
}

}  // namespace reimagine::textures
