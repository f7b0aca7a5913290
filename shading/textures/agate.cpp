// Agate: a ramp over noise, from the object's colour at blend 1 through colours 1, 2 and 3 at blends 2, 3 and 4.
//   0-2 X, Y and Z size   3-6 blends   7-9, 10-12 and 13-15 colours
#include "shading/textures/texture.h"

namespace reimagine::textures {

void agate(const Slots& slots, Canvas& canvas) {
  const Floats noise = smoothNoise(canvas.domain(slots.three(0)), {.count = 2, .amplitudeRatio = 0.35F});
  const Vec3s& own = canvas.below().finish.colour;
  Vec3s colour = own;
  for (int k = 0; k < 3; ++k) {
    const float from = slots[3 + k], to = slots[4 + k];
    const Colour next = slots.triple(7 + 3 * k);
    colour = each([&](int i) {
      return mix(colour[i], select(isOn(next), next, own[i]), ramp(1.6F * noise[i] - 0.3F - from, max(to - from, 0)));
    });
  }
  canvas.paint(&Finishes::colour, colour);
}

}  // namespace reimagine::textures
