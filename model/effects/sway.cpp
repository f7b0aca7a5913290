// Sway: each child of a group swings to and fro, like a blade of grass.
#include "model/effects/flight.h"
#include "model/effects/warp.h"

namespace reimagine::effects {

void sway(const Cue& cue, Performer& actor) {
  enum Flag { kRandomAxis, kZ, kX, kY, kWholeSwings };
  struct Settings {
    Spread swings, angle;
    float seed;
  };
  const auto s = cue.as<Settings>();
  turnChildren(cue, actor, [&](std::uint32_t number) {
    const std::uint32_t seed = hash(seedFrom(s.seed), number);
    const float swings = s.swings.draw(seed, 0),
                phase = (cue.flag(kWholeSwings) ? std::round(swings) : swings) * cue.time();
    return rotationAbout(cue.flag(kRandomAxis) ? randomAxis(seed) : cue.axis(kX),
                         s.angle.draw(seed, 1) * std::sin(2 * kPi * fraction(phase)));
  });
}

}  // namespace reimagine::effects
