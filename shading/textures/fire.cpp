// Fire: a fan of flames that rises from the origin along +Y, about half as high as the Y size, and is the same all
// along Z.
//   0 fragmentation   1 convection speed   2-4 central colour   5-7 outer colour   8-10 central filter
//   11-13 outer filter   14 time   15 intensity
// FireBall: a ragged ellipsoid of the axis sizes, from colour 1 at its centre to colour 2 outside.
//   0 seed   1-3 colour 1   4-6 colour 2   7 noise   8 reflect 1   9 filter 1   10 reflect 2   11 filter 2
#include "shading/textures/texture.h"

namespace reimagine::textures {

void fire(const Slots& slots, Canvas& canvas) {
  const float fragmentation = slots[0], speed = slots[1], time = slots[14], intensity = slots[15];
  const Coat central{slots.triple(2), kOff, slots.triple(8)}, outer{slots.triple(5), kOff, slots.triple(11)};
  const Domain q = canvas.domain();
  // Tongues are taller than wide, and lick sideways as they rise.
  const Vec3 scale = Vec3{5.5F, 2.2F, 5.5F} * fragmentation;
  const Domain lifted = scaled(q, scale, {0, -speed * time * scale.y, 0});
  const Floats tongues = smoothNoise(warped(lifted, {0.9F, 0.9F}), {.count = 4, .amplitudeRatio = 0.45F});
  const Floats t = each([&](int i) {
    const float reach = length(q.point[i] * Vec3{2, 1, 0}) * 2.3F;
    return select(q.point.y[i] < 0, 1.0F, reach + (tongues[i] - 0.5F) * (0.7F + 0.9F * min(reach, 0.7F)));
  });
  // The flames turn from the central colour to the outer one before they thin out.
  const Floats share = everywhere(intensity);
  canvas.cover({central.colour}, {outer.colour}, rising(t, 0.05F, 0.85F), share);
  canvas.cover({.filter = central.filter}, {.filter = outer.filter}, easing(t, 0.6F, 1), share);
}

void fireBall(const Slots& slots, Canvas& canvas) {
  const float seed = slots[0], noise = slots[7];
  const Coat centre{slots.triple(1), slots.grey(8), slots.grey(9)},
      outside{slots.triple(4), slots.grey(10), slots.grey(11)};
  const Domain q = canvas.domain();
  const Floats flames =
      smoothNoise(warped(seeded(scaled(q, splat(3)), seed), {1.2F, 1}), {.count = 4, .amplitudeRatio = 0.6F});
  // Chosen: the blend is half done at 1.5 times the axis sizes, where a new sphere's surface lies.
  canvas.cover(centre, outside, each([&](int i) { return length(q.point[i]) / 3 + noise * 4 * (flames[i] - 0.5F); }));
}

}  // namespace reimagine::textures
