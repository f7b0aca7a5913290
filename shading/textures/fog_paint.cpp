// FogPaint: a fog is thickest where the colour so far is reddest, and takes the denser colour there.
//   0 fog length at T   1 T   2-3 noise   4-6 denser colour   8-10 thinner colour
#include "shading/textures/texture.h"

namespace reimagine::textures {

void fogPaint(const Slots& slots, Canvas& canvas) {
  const float lengthAtKnee = slots[0], knee = slots[1], magnitude = slots[2], velocity = slots[3];
  const Floats noise = smoothNoise(scaled(canvas.domain(), splat(velocity)));
  const Floats& red = canvas.below().finish.colour.x;
  const Floats thinness = each([&](int i) { return 1 - red[i] * (1 + magnitude * (noise[i] - 0.5F)); });
  canvas.thinFog(thinness, lengthAtKnee, knee);
  canvas.cover({slots.triple(4)}, {slots.triple(8)}, thinness);
}

}  // namespace reimagine::textures
