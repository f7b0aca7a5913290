// Textures that read what the layers below them left.
// Transpar turns the colour into filter.
//   0 transparency
// Trans_Mod sets the filter where the colour is near a key colour.
//   0-2 key colour   3 tolerance   4-6 filter
// BrghtMap makes a key colour bright and unreflective.
//   0-2 key colour   3 filter
// ClipMap takes the highlight from what is black, and ClipTran from what is fully clear.
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// 1 where no channel is farther from `key` than `levels`, out of 255.
Floats matching(const Vec3s& values, Colour key, float levels) {
  return each([&](int i) { return select(largest(abs(values[i] - key)) * 255 <= levels + 0.5F, 1.0F, 0.0F); });
}

}  // namespace

void transpar(const Slots& slots, Canvas& canvas) {
  const float transparency = saturate(slots[0]);
  const Vec3s& colour = canvas.below().finish.colour;
  canvas.paint(&Finishes::filter, each([&](int i) { return colour[i] * transparency; }));
}

void transMod(const Slots& slots, Canvas& canvas) {
  canvas.cover({.filter = slots.triple(4)}, matching(canvas.below().finish.colour, slots.triple(0), slots[3]));
}

void brghtMap(const Slots& slots, Canvas& canvas) {
  const Floats share = matching(canvas.below().finish.colour, slots.triple(0), 0);
  canvas.paint(&Finishes::brightness, everywhere(1.0F), share);
  canvas.cover({kOff, Colour{}, slots.grey(3)}, share);
}

void clipMap(const Slots& /*slots*/, Canvas& canvas) {
  canvas.paint(&Finishes::specular, Vec3s{}, matching(canvas.below().finish.colour, {}, 0));
}

void clipTran(const Slots& /*slots*/, Canvas& canvas) {
  canvas.paint(&Finishes::specular, Vec3s{}, matching(canvas.below().finish.filter, kWhite, 0));
}

}  // namespace reimagine::textures
