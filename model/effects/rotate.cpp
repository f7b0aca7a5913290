// Rotate: turns the actor about one of its own axes, evenly.
//   0 degrees   flags: X, Y, Z
#include "model/effects/effect.h"

namespace reimagine::effects {

void rotate(const Cue& cue, Performer& actor) {
  const Affine frame = actor.front().worldAxes().frame;
  const Affine turn = frame * rotationZXY(cue.axis(0) * (cue.values[0] * cue.time())) * inverse(frame);
  for (Object& object : actor) object.motion = turn * object.motion;
}

}  // namespace reimagine::effects
