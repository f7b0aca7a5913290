// DancSprk: lightning that branches from the origin in XY, sized by the axes. It loops as Dist Travelled goes to 1.
//   0 branches   1 width   2-4 colour   5 reflect   6 travel magnitude   7 Dist Travelled   8-10 filter
//   11-12 and 13-14 noise   15 bump
// Branches is a still one, and BmpBrnch raises it.
//   0 branches   1 width   2-4 colour   5-6 and 7-8 noise   9 bump
// Spark: a wavering streak along Z, as wide as the Y size.
//   0 Dist Travelled   1 travel magnitude   2-4 colour   5-7 reflect   8-10 filter   11-12 and 13-14 noise
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// Noise that moves round a circle.
struct Wavering {
  Warp first, second;
  float travelled = 0, radius = 0;

  Vec3s pushes(const Domain& q) const {
    const Domain moved = scaled(q, splat(1), Vec3{cosTurns(travelled), 0, sinTurns(travelled)} * radius);
    const Domain bent = warped(moved, first, second);
    return each([&](int i) { return bent.point[i] - moved.point[i]; });
  }
};

/// Slots 0 and 1 give the number and the width.
void drawBranches(const Slots& slots, Canvas& canvas, const Wavering& wavering, const Coat& coat, float bump) {
  const float count = max(roundOf(slots.positive(0, 8)), 1), width = saturate(slots.positive(1, 0.3F));
  Domain q = scaled(canvas.domain(), kInXY);
  const Vec3s push = wavering.pushes(q);
  q.point = each([&](int i) { return (q.point[i] + push[i] * (0.6F * min(length(q.point[i]), 1))) * kInXY; });
  const Domain polar = aroundZ(q, count);
  // The way round to the nearest branch, in its half widths. Each puts out two forks, and all taper.
  const Floats aside = each([&](int i) {
    const float radius = polar.point.x[i], turn = polar.point.y[i] - roundOf(polar.point.y[i]);
    const float fromFork = turn - std::copysign(saturate(radius - 0.5F) / 3, turn);
    const float half = width / (1 + 4 * radius) + polar.blur[i] / 2;
    return select(std::abs(turn) < std::abs(fromFork), turn, fromFork) / half;
  });
  const Floats glow = each([&](int i) {
    const float spread = polar.blur[i] * (1 + 4 * polar.point.x[i]) / width;
    return eased(1.2F - 1.2F * std::abs(aside[i])) / (1 + spread / 2);
  });
  canvas.cover(coat, glow);
  if (bump == 0) return;
  canvas.bump(each([&](int i) { return cross(unit(q.point[i]), {0, 0, 1}) * (3 * aside[i] * glow[i]); }), bump);
}

}  // namespace

void dancSprk(const Slots& slots, Canvas& canvas) {
  drawBranches(slots, canvas, {slots.warp(11), slots.warp(13), slots[7], slots[6]},
               {slots.triple(2), slots.grey(5), slots.triple(8)}, slots[15]);
}

void branches(const Slots& slots, Canvas& canvas) {
  drawBranches(slots, canvas, {slots.warp(5), slots.warp(7)}, {slots.triple(2)}, 0);
}

void bmpBrnch(const Slots& slots, Canvas& canvas) {
  drawBranches(slots, canvas, {slots.warp(5), slots.warp(7)}, {slots.triple(2)}, slots[9] != 0 ? slots[9] : 0.5F);
}

void spark(const Slots& slots, Canvas& canvas) {
  const Wavering wavering{slots.warp(11), {slots[13], slots.positive(14, 4)}, slots[0], slots[1]};
  const Domain q = canvas.domain();
  const Vec3s push = wavering.pushes(scaled(q, {0, 0, 2}));
  canvas.cover(slots.coat(2), each([&](int i) {
                 const float half = 0.5F + q.blur[i];
                 return eased(1.3F - 1.3F * std::abs(q.point.y[i] + push.y[i]) / half) * 0.5F / half;
               }));
}

}  // namespace reimagine::textures
