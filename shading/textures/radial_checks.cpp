// RadChks: checks in cylinder coordinates. The one that starts at the origin and +X keeps the object's surface.
//   0 radial scale   1 Z scale   2 divisions round Z   3-5 colour   6-8 reflect   9-11 filter
#include "shading/textures/texture.h"

namespace reimagine::textures {

void radChks(const Slots& slots, Canvas& canvas) {
  const float radialScale = slots[0], zScale = slots[1], divisions = max(roundOf(slots.positive(2, 12)), 1);
  const Domain q = aroundZ(canvas.domain({radialScale, radialScale, zScale}), divisions);
  const Vec3s normal = canvas.normal();
  canvas.cover(slots.coat(3), each([&](int i) {
                 const auto evenness = [](float x, float width) { return 2 * stripes(x, width, 2, 1) - 1; };
                 // A sample has no extent along the normal, which keeps a disc's and a tube's checks from turning grey.
                 const Vec3 p = q.point[i];
                 const float blur = q.blur[i], up = square(normal.z[i]);
                 return (1 - evenness(p.x, blur * up) * evenness(p.y, blur) * evenness(p.z, blur * (1 - up))) / 2;
               }));
}

}  // namespace reimagine::textures
