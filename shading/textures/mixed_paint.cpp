// ClrNoiz2, RefNoiz2 and FilNoiz2: badly mixed paint in the colour, the reflect or the filter. Each point lies between
// the second value and one of the others.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7-9, 10-12 and 13-15 the three values
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

void mixPaint(const Slots& slots, Canvas& canvas, Colour Coat::*part) {
  Coat first, second, third;
  first.*part = slots.triple(7);
  second.*part = slots.triple(10);
  third.*part = slots.triple(13);
  const Domain q = warped(canvas.domain(slots.three(0)), slots.warp(3), slots.warp(5));
  const Floats noise = smoothNoise(q, {.count = 2, .amplitudeRatio = 0.3F});
  const Floats high = rising(noise, 0.5F, 0.5F);
  canvas.cover(first, second, easing(noise, 0.28F, 0.5F), rising(high, 1, 0));
  canvas.cover(second, third, easing(noise, 0.5F, 0.72F), high);
}

}  // namespace

void clrNoiz2(const Slots& slots, Canvas& canvas) { mixPaint(slots, canvas, &Coat::colour); }

void refNoiz2(const Slots& slots, Canvas& canvas) { mixPaint(slots, canvas, &Coat::reflect); }

void filNoiz2(const Slots& slots, Canvas& canvas) { mixPaint(slots, canvas, &Coat::filter); }

}  // namespace reimagine::textures
