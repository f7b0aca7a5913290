// Ripple: a train of waves runs out from the actor's Z axis, or along its X axis. It swells, and dies away.
#include "model/effects/warp.h"

namespace reimagine::effects {

void ripple(const Cue& cue, Performer& actor) {
  enum Flag { kRadial, kLinear };
  struct Settings {
    float wavelength, amplitude, travel, count;
  };
  const auto s = cue.as<Settings>();
  if (s.wavelength <= 0 || s.count <= 0) return cue.giveUp("its wavelength and its count of waves must be above 0");
  const float t = cue.time(), height = s.amplitude * std::sin(kPi * fraction(t));
  warpPoints(cue, actor, [&](Vec3 point, std::uint32_t /*number*/) {
    const float waves = (s.travel * t - (cue.flag(kLinear) ? point.x : length({point.x, point.y, 0}))) / s.wavelength;
    if (waves > 0 && waves < s.count) point.z += height * std::sin(2 * kPi * waves);
    return point;
  });
}

}  // namespace reimagine::effects
