// EasyWood: rings round Z, one to each X and Y size.
//   0-2 grain colour   3-5 reflect   6-8 filter   9-11 X, Y and Z size   12 XY noise   13 ring width
//   14 vibration along Z
#include "shading/textures/texture.h"

namespace reimagine::textures {

void easyWood(const Slots& slots, Canvas& canvas) {
  const float noise = slots[12], width = saturate(slots.positive(13, 0.5F)), vibration = slots[14];
  const Domain q = canvas.domain(slots.three(9));
  const Domain bent = warped(q, {noise, 0.5F}, {vibration / 2, 3});
  const Floats rings = each([&](int i) {
    const float radius = length(bent.point[i] * kInXY);
    return eased(1 - 2 * std::abs(radius - roundOf(radius)) / width);
  });
  canvas.cover(slots.coat(0), fadedTo(width / 2, rings, scaled(q, splat(1 / width))));
}

}  // namespace reimagine::textures
