// Disturbed: ripples from two centres on the X axis.
//   0 amount   1 wavelength   2 X separation
// Waves: a regular swell along X.
//   0 wavelength   1 amount
// DripDrop: a ring of ripples in XY. Each pair is a start and an end, which Dist Travelled blends.
//   0-1 radius   2-3 ripple count   4-5 wavelength   6-7 amplitude   8 Dist Travelled
// Rain scatters such drops over its axis box, each at a stage of its own.
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// The slope of ripples that spread from the origin of `q`, one to a unit.
Vec3s rippleSlope(const Domain& q) {
  return each([&](int i) { return unit(q.point[i]) * (sinTurns(length(q.point[i])) * q.sharpness(i)); });
}

float widestDrop(const Slots& slots, const Canvas& canvas) {
  const float radius = max(slots[0], slots[1]);
  return radius > 0 ? radius : max(std::abs(canvas.axisSize().x), 1);
}

/// `q` is in units from the drop's centre, and `age` runs from 0 to 1.
Vec3s dropSlope(const Slots& slots, float widest, const Domain& q, const Floats& age) {
  const bool sized = max(slots[0], slots[1]) > 0, raised = slots[6] != 0 || slots[7] != 0;
  const Vec2 radius = sized ? Vec2{slots[0], slots[1]} : Vec2{widest / 2, widest};
  const Vec2 count{slots.positive(2, 3), slots.positive(3, 3)};
  const Vec2 wavelength{slots.positive(4, widest / 6), slots.positive(5, widest / 6)};
  const Vec2 amplitude = raised ? Vec2{slots[6], slots[7]} : Vec2{0.5F, 0};
  return each([&](int i) {
    const auto now = [&](Vec2 range) { return mix(range.x, range.y, age[i]); };
    const float waves = (now(radius) - length(q.point[i])) / now(wavelength), t = saturate(waves / now(count));
    const float sharpness = saturate(1.5F - 2 * q.blur[i] / now(wavelength));
    return unit(q.point[i]) * (sinTurns(waves) * 4 * t * (1 - t) * now(amplitude) * sharpness);
  });
}

}  // namespace

void disturbed(const Slots& slots, Canvas& canvas) {
  const float amount = slots[0], wavelength = slots.positive(1, 10), separation = slots[2];
  const Domain q = canvas.domain(splat(wavelength));
  const Vec3 aside{separation / wavelength / 2, 0, 0};
  const Vec3s left = rippleSlope(scaled(q, splat(1), aside)), right = rippleSlope(scaled(q, splat(1), -aside));
  canvas.bump(each([&](int i) { return (left[i] + right[i]) / 2; }), min(max(amount, -2), 2));
}

void waves(const Slots& slots, Canvas& canvas) {
  const float wavelength = slots[0], amount = min(slots.positive(1, 0.3F), 1);
  canvas.bump(rippleSlope(scaled(canvas.domain(splat(wavelength)), {1, 0, 0})), amount);
}

void dripDrop(const Slots& slots, Canvas& canvas) {
  const Domain q = scaled(canvas.domain(splat(1)), kInXY);
  canvas.bump(dropSlope(slots, widestDrop(slots, canvas), q, everywhere(saturate(slots[8]))), 1);
}

void rain(const Slots& slots, Canvas& canvas) {
  const float widest = widestDrop(slots, canvas), cell = 3 * widest, travelled = slots[8];
  const Domain units = canvas.domain(splat(1));
  const Vec3 box = abs(canvas.axisSize());
  // Each drop stays within its cell, and those of different grids overlap.
  for (const float grid : {0.0F, 1.37F, 2.71F}) {
    const Domain q = scaled(units, kInXY / cell, {grid, 2 * grid, grid});
    const Uints seeds = cubeSeeds(q);
    const Vec3s offset = each([&](int i) {
      return (fractionOf(q.point[i] + splat(kNudge)) - (splitHash(seeds[i]) + splat(1)) / 3) * kInXY * cell;
    });
    const Floats age = each([&](int i) { return fractionOf(travelled + randomUnit(seeds[i], 0)); });
    const Vec3s slope = dropSlope(slots, widest, {offset, units.blur}, age);
    canvas.bump(
        each([&](int i) { return select(largest((abs(units.point[i] - offset[i]) - box) * kInXY) > 0, {}, slope[i]); }),
        1);
  }
}

}  // namespace reimagine::textures
