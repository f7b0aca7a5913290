// Checks: alternate cubes. The one that starts at the origin keeps the object's own surface (chosen).
// Checks2 is the same, but that a size of 0 coats everything.
//   0 size   1-3 colour   4-6 reflect   7-9 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

Floats oddCubes(const Canvas& canvas, Vec3 size) {
  size = abs(size);
  return each([&](int i) {
    // From 1 in an even cube to -1 in an odd one.
    const auto evenness = [](float x, float width, float side) {
      return select(side > 0, 2 * stripes(x, width, 2 * side, side) - 1, 1.0F);
    };
    const Vec3 p = canvas.point[i], width = canvas.width(i);
    return (1 - evenness(p.x, width.x, size.x) * evenness(p.y, width.y, size.y) * evenness(p.z, width.z, size.z)) / 2;
  });
}

void checks(const Slots& slots, Canvas& canvas) {
  const float size = slots[0];
  canvas.cover(slots.coat(1), oddCubes(canvas, splat(size)));
}

void checks2(const Slots& slots, Canvas& canvas) {
  const float size = slots[0];
  canvas.cover(slots.coat(1), size == 0 ? everywhere(1.0F) : oddCubes(canvas, splat(size)));
}

}  // namespace reimagine::textures
