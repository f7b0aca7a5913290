// Flares in XY, on a surface that they make clear elsewhere.
// Twinkle: a glow, a ring, a star of many points and one of four.
//   0-2 glow colour   3-5 ring colour   6-8 star colour   9 radius; up to 1, a share of the X size   10 intensity
// Star: the object's colour at the centre, and the edge colour at the points.
//   0 outer radius   1 inner radius   2 points   3 fade   4 radial fade   5-7 edge colour
#include "shading/textures/texture.h"

namespace reimagine::textures {

void twinkle(const Slots& slots, Canvas& canvas) {
  const float radius = slots[9] > 1 ? slots[9] : slots.positive(9, 1) * canvas.axisSize().x;
  const float intensity = saturate(slots.positive(10, 1));
  const Domain q = canvas.domain(splat(radius)), polar = aroundZ(q, 18);
  const Floats &r = polar.point.x, &ray = polar.point.y;
  const Colour glowColour = isOn(slots.triple(0)) ? slots.triple(0) : kWhite;
  const auto shine = [&](Colour colour, const Floats& strength) {
    canvas.cover({isOn(colour) ? colour : glowColour, kOff, Colour{}}, rising(strength, 0, 1, intensity));
  };
  canvas.cover({glowColour, kOff, kWhite}, everywhere(1.0F));
  shine(slots.triple(3), each([&](int i) { return 0.55F * eased(1 - std::abs(r[i] - 0.5F) / (0.06F + q.blur[i])); }));
  shine(slots.triple(6), each([&](int i) {
          const Vec3 p = abs(q.point[i]);
          const float spike = mix(0.33F, square(2 * fractionOf(ray[i]) - 1), polar.sharpness(i));
          const float arm = eased(1 - min(p.x, p.y) / (0.05F * saturate(1 - r[i]) + q.blur[i] + 1e-6F));
          return max(spike * square(saturate(1 - r[i] / 0.8F)) * 1.6F, arm * saturate(1.5F - 1.5F * r[i]));
        }));
  shine(glowColour, each([&](int i) { return 1.7F * square(square(saturate(1 - r[i] / 0.75F))); }));
}

void star(const Slots& slots, Canvas& canvas) {
  const float outer = slots[0], inner = slots[1], points = max(roundOf(slots[2]), 1);
  const float strength = 1 - saturate(slots[3]), radialFade = saturate(slots[4]);
  const Domain q = canvas.domain(splat(1)), polar = aroundZ(q, points);
  const Floats edge = each([&](int i) { return mix(inner, outer, square(2 * fractionOf(polar.point.y[i]) - 1)); });
  const Floats t = each([&](int i) { return saturate(polar.point.x[i] / edge[i]); });
  canvas.cover({slots.triple(5)}, t);
  canvas.cover({.filter = kWhite}, {.filter = Colour{}}, each([&](int i) {
                 return strength * softStep(edge[i] - polar.point.x[i], q.blur[i]) * (1 - radialFade * square(t[i]));
               }));
}

}  // namespace reimagine::textures
