// DithCirc and DithRect: a soft disc or square in the middle of each cell of a grid in XY, sized by the axes.
//   0-2 colour   3-5 reflect   6-8 filter   9 size   10 blend width, both as shares of a cell   11 intensity
//   12-13 and 14-15 noise
// RdDitCir and RdDitRec: the same in rings round Z.
//   12 divisions round Z   13-14 noise
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

enum class Outline { kRound, kSquare };

void drawSoftShapes(const Slots& slots, Canvas& canvas, const Domain& q, Outline outline) {
  const float size = saturate(slots.positive(9, 0.6F)), blend = saturate(slots[10]);
  const float intensity = saturate(slots.positive(11, 1)), round = outline == Outline::kRound ? 1 : 0;
  const Floats shapes = each([&](int i) {
    const Vec3 offset = abs(fractionOf(q.point[i]) - splat(0.5F)) * kInXY;
    return intensity * eased(softStep(size / 2 - mix(largest(offset), length(offset), round), blend + q.blur[i]));
  });
  canvas.cover(slots.coat(0), fadedTo(intensity * square(size) * mix(1, kPi / 4, round), shapes, q));
}

Domain shapeGrid(const Slots& slots, const Canvas& canvas) {
  return warped(canvas.domain(), slots.warp(12), slots.warp(14));
}

Domain shapeRings(const Slots& slots, const Canvas& canvas) {
  return aroundZ(warped(canvas.domain(), slots.warp(13)), max(roundOf(slots.positive(12, 12)), 1));
}

}  // namespace

void dithCirc(const Slots& slots, Canvas& canvas) {
  drawSoftShapes(slots, canvas, shapeGrid(slots, canvas), Outline::kRound);
}

void dithRect(const Slots& slots, Canvas& canvas) {
  drawSoftShapes(slots, canvas, shapeGrid(slots, canvas), Outline::kSquare);
}

void rdDitCir(const Slots& slots, Canvas& canvas) {
  drawSoftShapes(slots, canvas, shapeRings(slots, canvas), Outline::kRound);
}

void rdDitRec(const Slots& slots, Canvas& canvas) {
  drawSoftShapes(slots, canvas, shapeRings(slots, canvas), Outline::kSquare);
}

}  // namespace reimagine::textures
