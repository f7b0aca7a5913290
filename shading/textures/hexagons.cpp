// Hexagons in XY, one axis size apart, with one centred on the origin. Each has a coat between the two.
// Hexez paints the walls, Honeycomb the cells, and RadComb cells in rings round Z.
//   0-2 colour 1   3-5 colour 2   6-7 reflect and filter 1   8-9 reflect and filter 2   10 wall width   11 tilt
//   12 divisions round Z
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

enum class CombPart { kWalls, kCells };

constexpr Vec3 kCombPeriod{1, std::numbers::sqrt3_v<float>, 1};

/// The pattern closes after `columns`.
void drawComb(const Slots& slots, Canvas& canvas, const Domain& q, float columns, CombPart part) {
  const float inner = 1 - saturate(slots.positive(10, 0.15F)), tilt = slots[11];
  // The centres lie on two rectangular grids.
  const Vec3s offset = each([&](int i) {
    const Vec3 p = q.point[i] / kCombPeriod;
    const auto fromCentre = [](Vec3 at) { return (fractionOf(at) - splat(0.5F)) * kCombPeriod * kInXY; };
    const Vec3 a = fromCentre(p), b = fromCentre(p + splat(0.5F));
    return select(dot(a, a) < dot(b, b), a, b);
  });
  const Uints seeds = each([&](int i) {
    const Vec3 centre = (q.point[i] - offset[i]) / kCombPeriod * 2;
    const float column = roundOf(centre.x);
    return hash(floorToInt(select(column >= 2 * columns, column - 2 * columns, column)), floorToInt(centre.y + 0.5F));
  });
  const Floats inside = each([&](int i) {
    const Vec3 o = abs(offset[i]);
    return softStep(inner - max(2 * o.x, o.x + o.y * kCombPeriod.y), 2 * q.blur[i]);
  });
  const Floats cell = fadedTo(square(inner), inside, q);
  canvas.cover({slots.triple(0), slots.grey(6), slots.grey(7)}, {slots.triple(3), slots.grey(8), slots.grey(9)},
               chance(seeds, 0, q), part == CombPart::kCells ? cell : rising(cell, 1, 0));
  if (tilt != 0)
    canvas.bump(each([&](int i) { return randomInCube(seeds[i], 1) * (inside[i] * q.sharpness(i)); }), tilt / 2);
}

}  // namespace

void hexez(const Slots& slots, Canvas& canvas) {
  drawComb(slots, canvas, canvas.domain(), kInfinity, CombPart::kWalls);
}

void honeycomb(const Slots& slots, Canvas& canvas) {
  drawComb(slots, canvas, canvas.domain(), kInfinity, CombPart::kCells);
}

void radComb(const Slots& slots, Canvas& canvas) {
  const float divisions = max(roundOf(slots.positive(12, 12)), 1);
  Domain q = aroundZ(canvas.domain(), divisions);
  std::swap(q.point.x, q.point.y);
  drawComb(slots, canvas, q, divisions, CombPart::kCells);
}

}  // namespace reimagine::textures
