// Writes one frame as a POV-Ray 3.7 scene.
#pragma once

#include "base/diagnostics.h"
#include "model/scene.h"
#include "model/screen.h"

namespace reimagine::pov {

/// `scene` must have a camera. Warns about each thing that cannot be carried over. Names appear only in comments.
std::string write(const Scene& scene, const Screen& screen, Diagnostics& diagnostics);

}  // namespace reimagine::pov
