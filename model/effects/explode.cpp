// Explode: the actor's faces fly apart at an even speed, spinning and shrinking.
#include "model/effects/burst.h"

namespace reimagine::effects {

void explode(const Cue& cue, Performer& actor) {
  enum Flag { kReturn = 6, kReverse };
  struct Settings {
    Burst burst;
    float seed;
  };
  const auto s = cue.as<Settings>();
  const float t = cue.time(cue.flag(kReverse), cue.flag(kReturn));
  if (t == 0) return;
  const Affine frame = actor.front().worldAxes().frame;
  movePieces(cue, actor, seedFrom(s.seed),
             [&](const Piece& piece) { return s.burst.motion(piece, s.burst.travel(cue, frame, piece) * t, t); });
}

}  // namespace reimagine::effects
