// Something to look at for files that hold only a surface or only a light.
#pragma once

#include "base/diagnostics.h"
#include "model/animation.h"

namespace reimagine {

/// If the first frame has neither a camera nor a shape: puts a lone surface on a sample shape, or a wall and a floor
/// before a lone light, and says so in a note. Any other animation stays as it is.
Animation showcased(Animation animation, Diagnostics& diagnostics);

}  // namespace reimagine
