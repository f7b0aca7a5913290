// Tumble: each child of a group spins at a rate of its own.
#include "model/effects/flight.h"
#include "model/effects/warp.h"

namespace reimagine::effects {

void tumble(const Cue& cue, Performer& actor) {
  enum Flag { kRandomAxis, kZ };
  struct Settings {
    Spread turns;
    float seed;
  };
  const auto s = cue.as<Settings>();
  turnChildren(cue, actor, [&](std::uint32_t number) {
    const std::uint32_t seed = hash(seedFrom(s.seed), number);
    const float turns = s.turns.draw(seed, 0) * cue.time();
    return cue.flag(kZ) ? rotationZ(360 * turns) : spin(turns, seed);
  });
}

}  // namespace reimagine::effects
