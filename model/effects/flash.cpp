// Flash. Chosen: an object flashes by being bright, and a light by shining.
//   0 frames on   1 frames off   flags: start on, start off
#include "base/limits.h"
#include "model/effects/effect.h"

namespace reimagine::effects {

void flash(const Cue& cue, Performer& actor) {
  const auto frames = [&](int k) { return static_cast<int>(max(0, min(cue.values[k], limits::kFrames))); };
  const int on = frames(0), off = frames(1), step = (cue.step - 1) % std::max(on + off, 1);
  const bool lit = cue.flag(0) || !cue.flag(1) ? step < on : step >= off;
  for (Object& object : actor) {
    object.material.finish.brightness = lit ? 1 : 0;
    if (!lit && object.lamp) object.lamp->intensity = {};
  }
}

}  // namespace reimagine::effects
