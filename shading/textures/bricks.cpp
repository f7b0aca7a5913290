// Bricks paints the mortar. A brick's size includes the mortar at its high sides.
//   0-2 X, Y and Z size   3 mortar size   4 X shift with Z   5 X shift with Y   6 Z shift with Y
//   7-9 colour   10-12 reflect   13-15 filter
// Grid paints lines. Each starts at a multiple of the grid size (chosen).
//   0 grid size   1 line size   2-4 colour   5-7 reflect   8-10 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// The share of each sample that lies in slabs across any of the three axes. Chosen: in an early texture, slabs
/// parallel to the surface do not count, or a floor through the origin would lie wholly inside one.
Floats slabs(const Slots& slots, const Canvas& canvas, const Vec3s& point, Vec3 periods, float thickness) {
  const Vec3s normal = slots.early() ? canvas.normal() : Vec3s{};
  return each([&](int i) {
    const Vec3 p = point[i], width = canvas.width(i), n = normal[i];
    const auto outside = [thickness](float x, float span, float period, float facing) {
      return select(std::abs(facing) < 0.99999F, 1 - stripes(x, span, period, thickness), 1.0F);
    };
    return 1 - outside(p.x, width.x, periods.x, n.x) * outside(p.y, width.y, periods.y, n.y) *
                   outside(p.z, width.z, periods.z, n.z);
  });
}

}  // namespace

void bricks(const Slots& slots, Canvas& canvas) {
  const Vec3 size = slots.three(0);
  const float mortar = slots[3], xWithZ = slots[4], xWithY = slots[5], zWithY = slots[6];
  const float side = slots.early() ? 1 : -1;  // seen from the other side, high sides are low ones
  const Vec3s shifted = each([&](int i) {
    const auto course = [side](float x, float height) {
      return select(height > 0, floorOf(x / height + side * nudgeFor(height)), 0.0F);
    };
    const Vec3 p = canvas.point[i];
    const float row = course(p.y, size.y), z = p.z - row * zWithY;
    return Vec3{p.x - row * xWithY - course(z, size.z) * xWithZ, p.y, z} * side;
  });
  canvas.cover(slots.coat(7), slabs(slots, canvas, shifted, size, mortar));
}

void grid(const Slots& slots, Canvas& canvas) {
  const float spacing = slots[0], line = slots[1];
  canvas.cover(slots.coat(2), slabs(slots, canvas, canvas.point, splat(spacing), line));
}

}  // namespace reimagine::textures
