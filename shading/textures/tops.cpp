// MntnTop: a ragged change to other values, from the -Z end of the axes to the +Z end.
// CoolFir is the same with its noise drawn out along Z, like steam.
//   4-6 colour   8-10 reflect   11-13 filter   14-15 noise
// FogTop thins a fog in the same way.
//   0 fog length at T   1 T   2-3 noise
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// From 0 to 1 along the Z axis. The noise is `drawnOut` times as long as it is wide.
Floats raggedHeight(const Canvas& canvas, Warp noise, float drawnOut) {
  const Domain q = canvas.domain();
  const Floats rags = smoothNoise(scaled(q, Vec3{2, 2, 2 / drawnOut} * noise.velocity), {.count = 3});
  const float reach = noise.velocity != 0 ? noise.magnitude : 0;
  return each([&](int i) { return (q.point.z[i] + 1) / 2 + (rags[i] - 0.5F) * reach * 0.7F; });
}

}  // namespace

void mntnTop(const Slots& slots, Canvas& canvas) {
  canvas.cover({slots.triple(4), slots.triple(8), slots.triple(11)}, raggedHeight(canvas, slots.warp(14), 1));
}

void coolFir(const Slots& slots, Canvas& canvas) {
  canvas.cover({slots.triple(4), slots.triple(8), slots.triple(11)}, raggedHeight(canvas, slots.warp(14), 8));
}

void fogTop(const Slots& slots, Canvas& canvas) {
  const float lengthAtKnee = slots[0], knee = slots[1];
  canvas.thinFog(raggedHeight(canvas, slots.warp(2), 1), lengthAtKnee, knee);
}

}  // namespace reimagine::textures
