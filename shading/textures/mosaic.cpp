// Mosaic: broken tiles in grout. Each has a tilt of its own, and a colour between the two.
//   0 tile size   1-3 colour 1   4-6 colour 2   7 tilt   8 grout width   9-11 grout colour
//   12-13 the tiles' filter and how far it varies   14-15 the same for reflect
#include "shading/textures/texture.h"

namespace reimagine::textures {

void mosaic(const Slots& slots, Canvas& canvas) {
  const float size = slots[0], tilt = slots[7], groutWidth = saturate(slots[8]);
  const Domain q = canvas.domain(splat(size));
  const Cells cells = cellNoise(q);
  const float meanGrout = 1 - powerOf(1 - groutWidth, 2.5F);
  const Floats grout = each([&](int i) {
    const float inside = (cells.second[i] - cells.nearest[i]) * 2 * (1 - square(groutWidth));
    const float edge = softStep(groutWidth - inside, 4 * q.blur[i]) - softStep(-groutWidth - inside, 4 * q.blur[i]);
    return mix(meanGrout, edge, q.sharpness(i));
  });
  const Floats tile = rising(grout, 1, 0);
  const auto varied = [&](int slot, float sign) {
    return slots[slot] < 0 ? kOff : splat(saturate(slots[slot] + sign * slots[slot + 1]));
  };
  canvas.cover({slots.triple(1)}, {slots.triple(4)}, chance(cells.seed, 0, q),
               isOn(slots.triple(9)) ? everywhere(1.0F) : tile);
  canvas.cover({kOff, varied(14, -1), varied(12, -1)}, {kOff, varied(14, 1), varied(12, 1)}, chance(cells.seed, 1, q),
               tile);
  canvas.cover({slots.triple(9)}, grout);
  canvas.bump(each([&](int i) { return randomInCube(cells.seed[i], 2) * (tile[i] * q.sharpness(i)); }), tilt / 2);
}

}  // namespace reimagine::textures
