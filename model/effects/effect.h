// Stage effects. Each is a pure function of the frame, in a file of its own, and a row of REIMAGINE_EFFECTS.
#pragma once

#include "model/scene.h"

// The function, how its name starts, and its settings in order: f a fraction, i a whole number.
// clang-format off
#define REIMAGINE_EFFECTS(ROW) \
  ROW(flash, "flash", "ii") \
  ROW(rotate, "rotate", "f")
// clang-format on

namespace reimagine {

/// An effect's settings, and how far its bar has got.
struct Cue {
  unsigned flags = 0;
  std::vector<float> values{};
  int step = 1, steps = 1;  ///< the frame's number within the bar, from 1, and the bar's length

  bool flag(int bit) const { return (flags >> bit & 1) != 0; }
  float time() const { return static_cast<float>(step) / static_cast<float>(steps); }
};

/// The actor itself, then its objects, in the world.
using Performer = std::vector<Object>;

namespace effects {
#define REIMAGINE_ROW(function, name, settings) void function(const Cue& cue, Performer& actor);
REIMAGINE_EFFECTS(REIMAGINE_ROW)
#undef REIMAGINE_ROW
}  // namespace effects

struct EffectKind {
  void (*apply)(const Cue& cue, Performer& actor);
  std::string_view name, settings;
};

#define REIMAGINE_ROW(function, name, settings) EffectKind{effects::function, name, settings},
inline constexpr std::array kEffectKinds{REIMAGINE_EFFECTS(REIMAGINE_ROW)};
#undef REIMAGINE_ROW

struct Effect {
  const EffectKind* kind;
  Cue cue;
};

}  // namespace reimagine
