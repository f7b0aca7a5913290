// Dots: a sphere at the centre of each cube of a grid.
//   0 spacing   1 radius   2-4 colour   5-7 reflect   8-10 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

void dots(const Slots& slots, Canvas& canvas) {
  const float spacing = slots[0];
  if (!(spacing > 0)) return;
  const float radius = slots[1] / spacing;
  const Domain q = canvas.domain(splat(spacing));
  const Vec3s normal = canvas.normal();
  canvas.cover(slots.coat(2), each([&](int i) {
                 const Vec3 offset = fractionOf(q.point[i]) - splat(0.5F);
                 // From afar, a surface along the grid shows the area of its slice through a dot, and any other the
                 // dots' volume.
                 const float afar =
                     select(largest(abs(normal[i])) > 0.999F, kPi * (square(radius) - square(dot(offset, normal[i]))),
                            4 * kPi / 3 * radius * square(radius));
                 return mix(saturate(afar), softStep(radius - length(offset), q.blur[i]), q.sharpness(i));
               }));
}

}  // namespace reimagine::textures
