// Makes any loaded input fit to be looked at, and says where its picture will not be what the user may expect.
#pragma once

#include "base/diagnostics.h"
#include "model/framing.h"
#include "tracer/settings.h"

namespace reimagine {

/// Gives `animation` whatever it lacks for a picture: a sample shape, a camera, lights.
Animation presented(Animation animation, const Settings& settings, const CameraRequest& camera,
                    Diagnostics& diagnostics);

/// `scene` is a frame of the above.
void noteSurprises(const Scene& scene, const Settings& settings, Diagnostics& diagnostics);

}  // namespace reimagine
