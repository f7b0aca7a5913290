// Where a brush lies on an object, and what its picture does there.
#pragma once

#include "shading/canvas.h"

namespace reimagine {

/// Without `filtered`, a blocky brush shows its texels. `view` is the direction of each ray, in the world.
void applyBrush(const Brush& brush, const Bitmap& bitmap, bool filtered, const Vec3s& view, Canvas& canvas);

}  // namespace reimagine
