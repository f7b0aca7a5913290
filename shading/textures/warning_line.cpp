// Warning_Line: slanted stripes in XZ, inside the axis box only.
//   0-2 colour 1   3-5 colour 2   6 width of a stripe, along X
#include "shading/textures/texture.h"

namespace reimagine::textures {

void warningLine(const Slots& slots, Canvas& canvas) {
  const float width = slots.positive(6, 10);
  const Domain box = canvas.domain(), q = canvas.domain(splat(width));
  canvas.cover({slots.triple(3)}, {slots.triple(0)},
               each([&](int i) { return stripes(q.point.x[i] - q.point.z[i], 1.4F * q.blur[i], 2, 1); }),
               each([&](int i) { return select(largest(abs(box.point[i])) <= 1 + kNudge, 1.0F, 0.0F); }));
}

}  // namespace reimagine::textures
