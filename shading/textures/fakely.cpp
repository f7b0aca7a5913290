// Fakely: one value where the surface faces the ray, and another toward its outline.
//   0 target: 0 colour, 1 reflect, 2 filter   6 threshold: the higher, the smaller the front   8-10 side   11-13 front
// CndyAppl darkens the colour toward the outline. It has no slots.
#include "shading/textures/texture.h"

namespace reimagine::textures {

void fakely(const Slots& slots, Canvas& canvas) {
  const float target = slots[0], threshold = saturate(slots[6]), reach = min(threshold, 1 - threshold);
  Coat side, front;
  Colour Coat::*const part = target < 0.5F ? &Coat::colour : target < 1.5F ? &Coat::reflect : &Coat::filter;
  side.*part = slots.triple(8);
  front.*part = slots.triple(11);
  canvas.cover(side, front, easing(canvas.facing(), threshold - reach, threshold + reach));
}

void cndyAppl(const Slots& /*slots*/, Canvas& canvas) { canvas.cover({Colour{}}, rising(canvas.facing(), 1, 0)); }

}  // namespace reimagine::textures
