// Cameras and lights for input that has none, and the user's overrides of those that it has.
#pragma once

#include <optional>

#include "model/animation.h"
#include "model/screen.h"

namespace reimagine {

struct CameraRequest {
  std::optional<Vec3> position, lookAt;
  std::optional<float> fieldOfView;
};

/// Gives every frame a camera. A frame that had none also gets a studio for its mirrors and lenses to see, and default
/// lights if it has no light or if they are `alwaysLit`.
/// The automatic camera stands still, front right and a little above, and fits the geometry of all frames.
Animation framed(Animation animation, const Screen& screen, const CameraRequest& request = {}, bool alwaysLit = false);

/// One full turn about the upright through the middle of the first frame, ending one step short so that it loops.
/// A scene with a camera is circled by it; otherwise the geometry turns under still lights.
Animation onTurntable(Animation animation);

}  // namespace reimagine
