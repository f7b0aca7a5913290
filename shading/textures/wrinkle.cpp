// Wrinkle: ridges that run along the longest size, like bark. Their crests have colour 1 and their hollows colour 2.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7 bump   8-10 colour 1   11-13 colour 2
#include "shading/textures/texture.h"

namespace reimagine::textures {

void wrinkle(const Slots& slots, Canvas& canvas) {
  const float bump = slots[7];
  const Domain q = warped(canvas.domain(slots.three(0)), slots.warp(3), slots.warp(5));
  const Relief noise = smoothRelief(q);
  const Floats depth = each([&](int i) { return saturate(3.5F * std::abs(noise.height[i] - 0.5F)); });
  canvas.cover({slots.triple(8)}, {slots.triple(11)}, fadedTo(0.47F, depth, q));
  canvas.bump(
      each([&](int i) { return noise.slope[i] * (2 - 4 * softStep(noise.height[i] - 0.5F, 0.04F + q.blur[i])); }),
      bump);
}

}  // namespace reimagine::textures
