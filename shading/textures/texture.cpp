#include "shading/textures/texture.h"

namespace reimagine {

Coat evaluate(const Texture& texture, const Spot& spot) {
#define REIMAGINE_ROW(name) textures::name,
  static constexpr std::array kByPattern{REIMAGINE_TEXTURES(REIMAGINE_ROW)};
#undef REIMAGINE_ROW
  Spot seen = spot;
  seen.early = texture.early;
  Coat coat = kByPattern[static_cast<std::size_t>(texture.pattern)](texture.parameters, seen);
  for (Colour* triple : {&coat.colour, &coat.reflect, &coat.filter}) {
    if (!texture.early && smallest(*triple) < 0) *triple = splat(-1);
  }
  return coat;
}

void applyCoat(const Coat& coat, float mixing, Finish& finish) {
  const auto cover = [share = coat.share * mixing](Colour& own, Colour with) {
    own = mix(own, {with.x < 0 ? own.x : with.x, with.y < 0 ? own.y : with.y, with.z < 0 ? own.z : with.z}, share);
  };
  cover(finish.colour, coat.colour);
  cover(finish.reflect, coat.reflect);
  cover(finish.filter, coat.filter);
}

namespace textures {

float stripes(float x, float width, float period, float length) {
  if (!(period > 0)) return 0;
  const float phase = fraction(x / period + min(kNudge, kLongestNudge / period)), duty = saturate(length / period),
              span = width / period;
  if (span < kNudge) return phase < duty ? 1 : 0;
  const auto integral = [duty](float t) { return std::floor(t) * duty + min(fraction(t), duty); };
  // A box filter leaves ripples once it is wider than the period, so by then the mean takes over.
  return mix(saturate((integral(phase + span / 2) - integral(phase - span / 2)) / span), duty, saturate(2 * span - 1));
}

float slabs(const Spot& spot, Vec3 periods, float thickness) {
  float outside = 1;
  for (int axis = 0; axis < 3; ++axis) {
    if (!spot.early || std::abs(spot.normal[axis]) < 0.99999F)
      outside *= 1 - stripes(spot.point[axis], spot.width()[axis], periods[axis], thickness);
  }
  return 1 - outside;
}

}  // namespace textures
}  // namespace reimagine
