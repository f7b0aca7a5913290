// Hardwood: rings round Z and fine streaks along it, both sunk into the object's own colour.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7 bump   8-10 ring colour   11-13 streak colour   14 fineness of streaks
#include "shading/textures/texture.h"

namespace reimagine::textures {

void hardwood(const Slots& slots, Canvas& canvas) {
  const float bump = slots[7], fineness = slots[14];
  const Domain q = canvas.domain(slots.three(0)), bent = warped(q, slots.warp(3), {slots[5] / 3, slots[6]});
  // A ring darkens slowly through its year, and ends abruptly.
  const Floats year = each([&](int i) { return fractionOf(length(bent.point[i] * kInXY)); });
  const Floats rings = each([&](int i) {
    const float dark = square(eased(year[i] * 1.2F)) * eased((1 - year[i]) / (0.15F + q.blur[i]));
    return 0.75F * mix(0.35F, dark, q.sharpness(i));
  });
  const Relief pores = smoothRelief(scaled(q, Vec3{0.3F, 0.3F, 0.2F} * fineness));
  canvas.cover({slots.triple(8)}, rings);
  canvas.cover({slots.triple(11)}, easing(pores.height, 0.4F, 0.9F, 0.5F));
  canvas.bump(each([&](int i) {
                const float rise = sinTurns(year[i] - 0.25F) * q.sharpness(i);
                return unit(bent.point[i] * kInXY) * rise + pores.slope[i];
              }),
              bump);
}

}  // namespace reimagine::textures
