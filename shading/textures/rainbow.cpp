// Rainbow: a coat for each axis, weighted by the square of the normal's component along it.
//   0-2 X colour   3 X reflect   4 X filter   5-9 the same for Y   10-14 and for Z
#include "shading/textures/texture.h"

namespace reimagine::textures {

void rainbow(const Slots& slots, Canvas& canvas) {
  const Vec3s normal = canvas.normal();
  const auto blend = [&](Canvas::Attribute attribute, Colour x, Colour y, Colour z) {
    if (!isOn(max(x, max(y, z)))) return;
    const Vec3s& below = canvas.below().finish.*attribute;
    canvas.paint(attribute, each([&](int i) {
                   const auto share = [&](Colour value, float part) {
                     return select(isOn(value), value, below[i]) * square(part);
                   };
                   return share(x, normal.x[i]) + share(y, normal.y[i]) + share(z, normal.z[i]);
                 }));
  };
  blend(&Finishes::colour, slots.triple(0), slots.triple(5), slots.triple(10));
  blend(&Finishes::reflect, slots.grey(3), slots.grey(8), slots.grey(13));
  blend(&Finishes::filter, slots.grey(4), slots.grey(9), slots.grey(14));
}

}  // namespace reimagine::textures
