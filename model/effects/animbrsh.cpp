// Animbrsh: one of the actor's brushes plays a run of its numbered pictures, once over the bar.
#include "model/effects/effect.h"

namespace reimagine::effects {

void animbrsh(const Cue& cue, Performer& actor) {
  struct Settings {
    float first, last;
  };
  if (!cue.reel) return;
  const auto s = cue.as<Settings>();
  const auto picture = [&](float number) {
    return static_cast<long>(max(1, min(number, static_cast<float>(cue.reel->pictures.size()))));
  };
  const long first = picture(s.first), last = picture(s.last);
  const long played = (std::abs(last - first) + 1) * (cue.step - 1) / cue.steps;
  bool found = false;
  for (Object& object : actor) {
    for (Layer& layer : object.material.layers) {
      auto* brush = std::get_if<Brush>(&layer.source);
      if (!brush || brush->reel->name != cue.reel->name) continue;
      brush->reel = cue.reel;
      brush->heldFrame = first + (last < first ? -played : played);
      found = true;
    }
  }
  if (!found) cue.giveUp("the actor has no brush \"" + cue.reel->name + "\"");
}

}  // namespace reimagine::effects
