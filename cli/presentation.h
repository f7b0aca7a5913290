// Makes any loaded input fit to be looked at.
#pragma once

#include "base/diagnostics.h"
#include "model/framing.h"
#include "tracer/settings.h"

namespace reimagine {

/// Gives `animation` whatever it lacks for a picture: a sample shape, a camera, lights.
Animation presented(Animation animation, const Settings& settings, CameraRequest camera, Diagnostics& diagnostics);

}  // namespace reimagine
