// A texture that we do not know. Chosen: half of its first colour is blended in.
//   0-2 colour
#include "shading/textures/texture.h"

namespace reimagine::textures {

void unknown(const Slots& slots, Canvas& canvas) { canvas.cover({slots.triple(0)}, everywhere(0.5F)); }

}  // namespace reimagine::textures
