// Notes that say where a picture will not be what the user may expect, and what to do about it.
#pragma once

#include "cli/scene_options.h"

namespace reimagine {

/// Options that have no effect on `loaded`, and what a wide picture cuts off.
void noteOnOptions(const ViewOptions& options, const Settings& settings, const Animation& loaded,
                   Diagnostics& diagnostics);

/// `scene` is a presented frame.
void noteSurprises(const Scene& scene, const Settings& settings, Diagnostics& diagnostics);

/// The likely reason why no object is seen in a presented frame. Empty if noteSurprises gives it.
std::string explainEmptiness(const Scene& scene, const Screen& screen);

}  // namespace reimagine
