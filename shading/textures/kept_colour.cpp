// Check-A and KColr-A keep the colour so far. The originals hid it in the attribute that slot 0 names.
// Check-B brings it back on alternate cubes of its axis size.
// KColr-B brings it back where the present colour is near a key colour.
//   0-2 key colour   3 invert   8-10 tolerance below it   11-13 tolerance above it
#include "shading/textures/texture.h"

namespace reimagine::textures {

void keepColour(const Slots& /*slots*/, Canvas& canvas) {
  const Mask lanes = canvas.lanes();
  const Vec3s &colour = canvas.below().finish.colour, &spare = canvas.spare;
  canvas.spare = each([&](int i) { return select(has(lanes, i), colour[i], spare[i]); });
}

void checkB(const Slots& /*slots*/, Canvas& canvas) {
  canvas.paint(&Finishes::colour, canvas.spare, oddCubes(canvas, canvas.axisSize()));
}

void kColrB(const Slots& slots, Canvas& canvas) {
  const Colour key = slots.three(0), low = (key - slots.three(8)) / 255, high = (key + slots.three(11)) / 255;
  const float invert = slots[3] != 0 ? 1 : 0;
  const Vec3s& colour = canvas.below().finish.colour;
  canvas.paint(&Finishes::colour, canvas.spare, each([&](int i) {
    return select(smallest(min(colour[i] - low, high - colour[i])) > -1e-4F, 1 - invert, invert);
  }));
}

}  // namespace reimagine::textures
