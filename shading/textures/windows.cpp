// RadWind: lit windows in cylinder coordinates, each of a colour between the two.
//   0 radial scale   1 Z scale   2 divisions round Z   3-4 a window is lit if its random number lies between these
//   6 gap, as a share of a cell   8-10 and 11-13 colours   14 reflect   15 filter
// TubeWind is the same at any distance from Z.
// RectWind is the same on a box grid, with X, Y and Z size in 0-2.
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// A window is a box in each cell of `q`. It has no gap along the axis that the surface faces, or that could hide it.
void lightWindows(const Slots& slots, Canvas& canvas, const Domain& q, const Vec3s& normal) {
  const float gap = min(slots.positive(6, 0.4F), 0.95F), low = slots[3], high = slots[4];
  const Uints seeds = cubeSeeds(q);
  Floats share = low == high ? picked(seeds, 0, 0.5F, q) : picked(seeds, low, high, q);
  for (const auto axis : {&Vec3s::x, &Vec3s::y, &Vec3s::z}) {
    const Floats &x = q.point.*axis, &facing = normal.*axis;
    share = each([&](int i) {
      return share[i] * select(std::abs(facing[i]) > 0.7F, 1.0F, stripes(x[i] - gap / 2, q.blur[i], 1, 1 - gap));
    });
  }
  canvas.cover({slots.triple(8), slots.grey(14), slots.grey(15)}, {slots.triple(11), slots.grey(14), slots.grey(15)},
               chance(seeds, 1, q), share);
}

float windowsAround(const Slots& slots) { return max(roundOf(slots.positive(2, 60)), 1); }

}  // namespace

void radWind(const Slots& slots, Canvas& canvas) {
  const Vec3s normal = canvas.normal();
  const Vec3s turned = each([&](int i) {
    const Vec3 out = unit(canvas.point[i] * kInXY);
    return Vec3{dot(out, normal[i]), cross(out, normal[i]).z, normal.z[i]};
  });
  lightWindows(slots, canvas, aroundZ(canvas.domain({slots[0], slots[0], slots[1]}), windowsAround(slots)), turned);
}

void tubeWind(const Slots& slots, Canvas& canvas) {
  const Domain q = aroundZ(canvas.domain(splat(slots[1])), windowsAround(slots));
  lightWindows(slots, canvas, scaled(q, {0, 1, 1}), everywhere(Vec3{1, 0, 0}));
}

void rectWind(const Slots& slots, Canvas& canvas) {
  lightWindows(slots, canvas, canvas.domain(slots.three(0)), canvas.normal());
}

}  // namespace reimagine::textures
