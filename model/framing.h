// Cameras and lights for input that has none, and the user's overrides of those that it has.
#pragma once

#include <optional>

#include "model/animation.h"
#include "model/screen.h"

namespace reimagine {

/// Where a camera stands, in degrees. (0, 0) is the front, on -Y; (90, 0) is on +X, and (0, 90) above.
struct Bearing {
  float azimuth = 0, elevation = 0;
};

enum class Lighting {
  kOwn,          ///< and the default lights for a bare model without any
  kHelped,       ///< the default lights for a bare model in any case
  kStudio,       ///< the default lights in place of the file's
  kQuickrender,  ///< Imagine's preview: one white light at the camera, on black
};

struct Background {
  Colour colour;
  bool transparent = false;
};

struct CameraRequest {
  std::optional<Vec3> position{}, lookAt{};
  std::optional<float> fieldOfView{};
  std::optional<Bearing> bearing{};
  std::optional<Vec3> up{};  ///< see stoodUp
  float zoom = 1;
  bool follows = false;          ///< the automatic camera moves with the model
  bool fitsPeriodFrame = false;  ///< a file's camera widens for a picture that is less tall than a period one
  Lighting lighting = Lighting::kOwn;
  std::optional<Background> background{};

  /// Whether the automatic camera takes the place of the file's.
  bool reframes() const { return bearing || up || follows; }
};

/// Gives every frame a camera. A frame that had none also gets a studio for its mirrors and lenses to see.
/// The automatic camera fits the geometry of all frames. Unless asked otherwise, it stands front right and a little
/// above, or on another side if nothing faces that one.
Animation framed(Animation animation, const Screen& screen, const CameraRequest& request = {});

/// Turned about the origin so that `axis`, which is one of the world's, points up.
Animation stoodUp(Animation animation, Vec3 axis);

/// One full turn about the upright through the middle of the first frame, ending one step short so that it loops.
/// A camera that is to be used circles the scene; otherwise the geometry turns under still lights.
Animation onTurntable(Animation animation, bool usesOwnCamera = true);

/// The view of the left eye, for a `side` of -1, or of the right for 1. Both agree on the plane of the screen.
void moveToEye(Scene& scene, float side);

}  // namespace reimagine
