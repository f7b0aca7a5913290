// Boing: squashes the actor along one of its axes and lets it recover, like a ball that bounces.
#include "model/effects/effect.h"

namespace reimagine::effects {

void boing(const Cue& cue, Performer& actor) {
  enum Flag { kToPlus, kToCentre, kToMinus, kX };
  struct Settings {
    float shrink, count;
  };
  const auto s = cue.as<Settings>();
  const Affine frame = actor.front().worldAxes().frame, toFrame = inverse(frame);
  Bounds box;
  for (const Object& object : actor)
    forEachExtent(object, [&](Vec3 point, float radius) { box.add(toFrame.point(point), radius); });
  if (box.empty()) return cue.giveUp("the actor has nothing to squash");

  const Vec3 fixed = cue.flag(kToPlus) ? box.high : cue.flag(kToMinus) ? box.low : box.centre();
  const float squash = (1 - s.shrink) * std::sin(kPi * fraction(s.count * cue.time()));
  const Affine motion = frame * about(fixed, scaling(splat(1) - cue.axis(kX) * squash)) * toFrame;
  for (std::size_t k = 1; k < actor.size(); ++k) actor[k].motion = motion * actor[k].motion;
}

}  // namespace reimagine::effects
