// BathTile: bevelled tiles in XY, of the object's own colour.
//   0-1 X and Y size   2 bevel width   3 grout width, both as shares of a tile   4 slope   5 stagger: 0.5 is as bricks
//   6 smoothing   7 every other tile off   8-10 grout colour
#include "shading/textures/texture.h"

namespace reimagine::textures {

void bathTile(const Slots& slots, Canvas& canvas) {
  const float bevel = min(slots.positive(2, 0.1F), 0.5F), grout = min(slots.positive(3, 0.05F), 0.9F);
  const float steepness = slots[4] != 0 ? slots[4] : 0.5F, stagger = slots[5], smoothing = saturate(slots[6]);
  const float alternate = slots[7] >= 0.5F ? 1 : 0;
  Domain q = canvas.domain({slots[0], slots[1], max(slots[0], slots[1])});
  q.point.x = each([&](int i) { return q.point.x[i] - stagger * floorOf(q.point.y[i]); });
  const Floats tile = each([&](int i) {
    const Vec3 p = q.point[i];
    const float odd = mix(0.5F, 2 * fractionOf((floorOf(p.x) + floorOf(p.y)) / 2), q.sharpness(i));
    const auto inside = [&](float x) { return stripes(x - grout / 2, q.blur[i], 1, 1 - grout); };
    return inside(p.x) * inside(p.y) * (1 - alternate * odd);
  });
  canvas.cover({slots.triple(8)}, rising(tile, 1, 0));
  const Vec3s slope = each([&](int i) {
    const auto fall = [&](float x) {
      const float fromMiddle = fractionOf(x) - 0.5F, into = std::abs(fromMiddle) - (0.5F - grout / 2 - bevel);
      return std::copysign(mix(softStep(into, q.blur[i]), saturate(into / bevel) * 1.5F, smoothing), -fromMiddle);
    };
    return Vec3{fall(q.point.x[i]), fall(q.point.y[i]), 0} * (tile[i] * q.sharpness(i));
  });
  canvas.bump(slope, steepness);
}

}  // namespace reimagine::textures
