// Turns lines and sprites into faces.
#pragma once

#include "model/scene.h"
#include "model/screen.h"

namespace reimagine {

/// Appends an object for the marks of each mesh, turned to the scene's camera. Chosen: a line is as wide as a pixel of
/// a picture 640 wide, but never thinner than one of `screen`, and a sprite's texel is one unit wide.
void drawMarks(Scene& scene, const Screen& screen);

}  // namespace reimagine
