// Peened: packed round dents, coloured from their centres out. A positive bump raises them.
//   0-2 X, Y and Z size   3-4 and 5-6 noise   7 bump   8 top clip: the radius of the flat centre
//   9 bottom clip: the radius of the rim   10-12 colour   13 colour clip   14 dispersion: the share that is kept
// Crumpled is the same. Its usual bottom clip of 2 makes the dents meet in creases.
// Pebbled is the same, with the colour between the bumps.
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// Lays the relief. Returns the colour's share: from the centres out, or from the rims in.
Floats peen(const Slots& slots, Canvas& canvas, bool colourBetween) {
  constexpr float kWidest = 0.9F;  // nearly every place is this near to a centre
  const float bump = slots[7], flat = slots[8], rim = 1.25F * slots.positive(9, 0.5F), colourClip = saturate(slots[13]);
  const float radius = min(rim, kWidest), dispersion = saturate(slots.positive(14, 1));
  const Domain q = warped(canvas.domain(slots.three(0)), slots.warp(3), slots.warp(5));
  const Cells cells = cellNoise(q, 0.8F, dispersion);
  const Vec3s slope = each([&](int i) {
    const float d = cells.nearest[i], edge = 0.06F + q.blur[i];
    return cells.offset[i] * (softStep(rim - d, edge) * softStep(d - flat, edge) * q.sharpness(i));
  });
  canvas.bump(slope, -1.3F * bump / radius);
  if (colourClip == 0) return {};
  const float reach = radius * (colourBetween ? 1 - colourClip / 2 : colourClip);
  const float inside = saturate(dispersion * (colourBetween ? 4 : 0.9F) * reach * square(reach));
  return colourBetween ? fadedTo(1 - inside, easing(cells.nearest, reach, radius), q)
                       : fadedTo(inside, easing(cells.nearest, reach, 0), q);
}

}  // namespace

void peened(const Slots& slots, Canvas& canvas) { canvas.cover({slots.triple(10)}, peen(slots, canvas, false)); }

void crumpled(const Slots& slots, Canvas& canvas) { peened(slots, canvas); }

void pebbled(const Slots& slots, Canvas& canvas) { canvas.cover({slots.triple(10)}, peen(slots, canvas, true)); }

}  // namespace reimagine::textures
