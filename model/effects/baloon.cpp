// Baloon, as Impulse spelt it: moves each point towards a sphere about the actor's position.
#include "model/effects/warp.h"

namespace reimagine::effects {

void baloon(const Cue& cue, Performer& actor) {
  enum Flag { kInside, kCircumscribe, kAverage, kGiven, kAverageToo, kReverse, kReturn };
  float nearest = kInfinity, farthest = 0;
  double sum = 0, count = 0;
  const Vec3 origin = actor.front().position();
  const auto measure = [&](Vec3 point, float /*radius*/) {
    const float distance = length(point - origin);
    nearest = min(nearest, distance);
    farthest = max(farthest, distance);
    sum += distance;
    ++count;
  };
  for (const Object& object : actor) {
    if (object.generated) measure(object.position(), 0);
    if (!object.generated && object.mesh()) forEachExtent(object, measure);
  }
  const float radius = cue.flag(kGiven) || count == 0 ? cue.values[0]
                       : cue.flag(kInside)            ? nearest
                       : cue.flag(kCircumscribe)      ? farthest
                                                      : static_cast<float>(sum / count);
  const float t = cue.time(cue.flag(kReverse), cue.flag(kReturn));
  warpPoints(cue, actor, [&](Vec3 point, std::uint32_t /*number*/) { return mix(point, unit(point) * radius, t); });
}

}  // namespace reimagine::effects
