// Linear: from the object's own surface at Z = 0 to the texture's at the transition width.
//   0 transition width   1-3 colour   4-6 reflect   7-9 filter
// Radial: the same, outward from the Z axis.
//   0 start radius   1 transition width   2-4 colour   5-7 reflect   8-10 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

void linear(const Slots& slots, Canvas& canvas) {
  const float width = slots[0];
  canvas.cover(slots.coat(1), each([&](int i) { return ramp(canvas.point.z[i], width); }));
}

void radial(const Slots& slots, Canvas& canvas) {
  const float start = slots[0], width = slots[1];
  canvas.cover(slots.coat(2), each([&](int i) { return ramp(length(canvas.point[i] * kInXY) - start, width); }));
}

}  // namespace reimagine::textures
