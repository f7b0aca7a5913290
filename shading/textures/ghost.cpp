// Ghost thins a fog toward its outline.
//   0 fog length at T   1 T
// Nebula is Ghost broken into wisps, sized by the axes. The thickest fog takes the central colour.
//   0 fog length at T   1 T   2 seed   3-4 and 5-6 noise   13-15 central colour
#include "shading/textures/texture.h"

namespace reimagine::textures {

/// Chosen: the number for the fog curve is squared, here and in Nebula, or little of a corona would show.
void ghost(const Slots& slots, Canvas& canvas) {
  const float lengthAtKnee = slots[0], knee = slots[1];
  const Floats facing = canvas.facing();
  canvas.thinFog(each([&](int i) { return square(1 - facing[i]); }), lengthAtKnee, knee);
}

void nebula(const Slots& slots, Canvas& canvas) {
  const float lengthAtKnee = slots[0], knee = slots[1], seed = slots[2];
  const Floats wisps = smoothNoise(warped(seeded(canvas.domain(), seed), slots.warp(3), slots.warp(5)));
  const Floats facing = canvas.facing();
  const Floats thickness = each([&](int i) { return facing[i] * saturate(1.1F * wisps[i] - 0.03F); });
  canvas.thinFog(each([&](int i) { return square(1 - thickness[i]); }), lengthAtKnee, knee);
  canvas.cover({slots.triple(13)}, easing(thickness, 0.25F, 0.9F));
}

}  // namespace reimagine::textures
