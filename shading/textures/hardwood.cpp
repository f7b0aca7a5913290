// Hardwood: rings round Z and fine streaks along it, both sunk into the object's own colour.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7 bump   8-10 ring colour   11-13 streak colour   14 fineness of streaks
#include "shading/textures/texture.h"

namespace reimagine::textures {

void hardwood(const Slots& slots, Canvas& canvas) {
  const float bump = slots[7], fineness = slots[14];
  const Domain q = canvas.domain(slots.three(0)), bent = warped(q, slots.warp(3), {slots[5] / 3, slots[6]});
  // A ring darkens slowly through its year, and ends abruptly.
  const Floats year = each([&](int i) { return fractionOf(length(bent.point[i] * Vec3{1, 1, 0}) / 2); });
  const Floats rings = each([&](int i) {
    const float dark = square(eased(year[i] * 1.2F)) * eased((1 - year[i]) / (0.15F + q.blur[i]));
    return 0.85F * mix(0.35F, dark, saturate(1.5F - 2 * q.blur[i]));
  });
  const Relief pores = smoothRelief(scaled(q, splat(fineness / 5)));
  canvas.cover({slots.triple(8)}, rings);
  canvas.cover({slots.triple(11)}, each([&](int i) { return 0.7F * eased(2.5F * pores.height[i] - 1.05F); }));
  canvas.bump(each([&](int i) {
                const float rise = sinTurns(year[i] - 0.25F) * q.sharpness(i);
                return unit(bent.point[i] * Vec3{1, 1, 0}) * rise + pores.slope[i];
              }),
              bump);
}

}  // namespace reimagine::textures
