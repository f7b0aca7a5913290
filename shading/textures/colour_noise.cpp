// ColrNoiz: cloudy mottling about one colour, sized by the axes.
//   2-4 colour   5-7 how far red, green and blue vary   8 how far the brightness varies
#include "shading/textures/texture.h"

namespace reimagine::textures {

void colrNoiz(const Slots& slots, Canvas& canvas) {
  const Colour colour = slots.triple(2), vary = slots.three(5);
  const float brightnessVary = slots[8];
  if (!isOn(colour)) return;
  const Domain q = canvas.domain();
  const Floats shared = smoothNoise(q);
  const Vec3s own = vary != Vec3{} ? vectorNoise(q) : Vec3s{};
  canvas.paint(&Finishes::colour,
               each([&](int i) { return colour + vary * own[i] * 2 + splat(brightnessVary * (2 * shared[i] - 1)); }));
}

}  // namespace reimagine::textures
