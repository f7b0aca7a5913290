// BumpNoiz: smooth random bumps, in two sets.
//   0-2 X, Y and Z size   4 bump   6 distortion   8-10, 12 and 14 the same again, off while its sizes are 0
#include "shading/textures/texture.h"

namespace reimagine::textures {

void bumpNoiz(const Slots& slots, Canvas& canvas) {
  for (const int first : {0, 8}) {
    const Vec3 size = slots.three(first);
    const float bump = slots[first + 4], distortion = slots[first + 6];
    if (size != Vec3{} && bump != 0)
      canvas.bump(smoothRelief(warped(canvas.domain(size), {distortion, 2})).slope, bump);
  }
}

}  // namespace reimagine::textures
