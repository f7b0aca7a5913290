// Rotate: turns the actor about one of its own axes, evenly.
//   0 degrees   flags: X, Y, Z
#include "model/effects/effect.h"

namespace reimagine::effects {

void rotate(const Cue& cue, Performer& actor) {
  const Vec3 axis = cue.flag(0) ? Vec3{1, 0, 0} : cue.flag(1) ? Vec3{0, 1, 0} : Vec3{0, 0, 1};
  const Affine frame = actor.front().worldAxes().frame;
  const Affine turn = frame * rotationZXY(axis * (cue.values[0] * cue.time())) * inverse(frame);
  for (Object& object : actor) object.motion = turn * object.motion;
}

}  // namespace reimagine::effects
