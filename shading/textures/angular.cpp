// Angular: a colour for each direction from the origin. -X keeps the object's own (inferred). Each counts by the square
// of the direction's component along it (chosen).
//   0-2 +X   3-5 -Y   6-8 +Y   9-11 -Z   12-14 +Z
#include "shading/textures/texture.h"

namespace reimagine::textures {

void angular(const Slots& slots, Canvas& canvas) {
  const Colour right = slots.triple(0), front = slots.triple(3), back = slots.triple(6), bottom = slots.triple(9),
               top = slots.triple(12);
  const Vec3s &point = canvas.point, &below = canvas.below().finish.colour;
  canvas.paint(&Finishes::colour, each([&](int i) {
    const Vec3 d = unit(point[i]), weight = Vec3{max(d.x, 0), d.y, d.z} * d, own = below[i];
    const auto change = [own](Colour side) { return select(smallest(side) < 0, {}, side - own); };
    return own + change(right) * weight.x + change(select(d.y < 0, front, back)) * weight.y +
           change(select(d.z < 0, bottom, top)) * weight.z;
  }));
}

}  // namespace reimagine::textures
