#include "shading/textures/texture.h"

namespace reimagine::textures {

Floats rising(const Floats& x, float from, float to, float most) {
  return each([&](int i) { return most * ramp(x[i] - from, to - from); });
}

Floats easing(const Floats& x, float from, float to, float most) {
  return each([&](int i) { return most * eased(ramp(x[i] - from, to - from)); });
}

Floats product(const Floats& a, const Floats& b) {
  return each([&](int i) { return a[i] * b[i]; });
}

/// As the noise fades to its mean, the step widens to the spread that the noise had.
Floats above(const Floats& noise, float level, const Domain& q) {
  return each([&](int i) { return softStep(noise[i] - level, min(q.blur[i], 0.6F)); });
}

Floats fadedTo(float afar, const Floats& detail, const Domain& q) {
  return each([&](int i) { return mix(afar, detail[i], q.sharpness(i)); });
}

Uints cubeSeeds(const Domain& q) {
  return each([&](int i) { return hash(onLattice(q.point[i] + splat(kNudge)).key); });
}

Floats chance(const Uints& seeds, std::uint32_t draw, const Domain& q) {
  return fadedTo(0.5F, each([&](int i) { return randomUnit(seeds[i], draw); }), q);
}

Floats picked(const Uints& seeds, float a, float b, const Domain& q) {
  const float low = saturate(min(a, b)), high = saturate(max(a, b));
  const Floats inside = each([&](int i) {
    const float number = randomUnit(seeds[i], 0);
    return select((number >= low) & (number < high), 1.0F, 0.0F);
  });
  return fadedTo(high - low, inside, q);
}

Domain aroundZ(const Domain& q, float divisions) {
  const Vec3s point = each([&](int i) {
    const Vec3 p = q.point[i];
    return Vec3{length(p * kInXY), fractionOf(turnsOf(p.y, p.x)) * divisions, p.z};
  });
  return {point, each([&](int i) { return q.blur[i] * max(divisions / (2 * kPi * point.x[i] + 1e-6F), 1); })};
}

}  // namespace reimagine::textures
