// Spike: each point moves out and back, by a distance and at a rate of its own.
#include "model/effects/flight.h"
#include "model/effects/warp.h"

namespace reimagine::effects {

void spike(const Cue& cue, Performer& actor) {
  enum Flag { kAlongZ, kCylindrical, kRadial, kWholeCycles, kReverse, kReturn };
  struct Settings {
    Spread distance, cycles;
    float dispersion, seed;
  };
  const auto s = cue.as<Settings>();
  const float t = cue.time(cue.flag(kReverse), cue.flag(kReturn));
  warpPoints(cue, actor, [&](Vec3 point, std::uint32_t number) {
    const std::uint32_t seed = hash(seedFrom(s.seed), number);
    const Vec3 way = cue.flag(kAlongZ) ? Vec3{0, 0, 1} : unit(cue.flag(kCylindrical) ? point * Vec3{1, 1, 0} : point);
    const float cycles = s.cycles.draw(seed, 0), phase = (cue.flag(kWholeCycles) ? std::round(cycles) : cycles) * t;
    return point + scattered(way, s.dispersion, seed) * (s.distance.draw(seed, 1) * std::sin(kPi * fraction(phase)));
  });
}

}  // namespace reimagine::effects
