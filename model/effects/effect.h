// Stage effects. Each is a pure function of the frame, in a file of its own, and a row of REIMAGINE_EFFECTS.
#pragma once

#include <algorithm>
#include <bit>

#include "model/figure.h"
#include "model/hash.h"

// The function, how its name starts, the work that it does, and its settings in order: f a fraction, i a whole number,
// s the name of a subgroup, b that of a brush.
// clang-format off
#define REIMAGINE_EFFECTS(ROW) \
  ROW(animbrsh, "animbr", kMoves,    "iib") \
  ROW(baloon,   "bal",    kReshapes, "f") \
  ROW(boing,    "boing",  kMoves,    "fi") \
  ROW(explode,  "explod", kReshapes, "fffffi") \
  ROW(firewrks, "firew",  kReshapes, "fffffffi") \
  ROW(flash,    "flash",  kMoves,    "ii") \
  ROW(grow,     "grow",   kExtrudes, "fffff") \
  ROW(particle, "partic", kReshapes, "fffffffifffffffffffffs") \
  ROW(ripple,   "ripple", kReshapes, "fffi") \
  ROW(rotate,   "rotate", kMoves,    "f") \
  ROW(shredder, "shred",  kReshapes, "isfffifffffffffffffi") \
  ROW(spike,    "spike",  kReshapes, "fffffi") \
  ROW(sway,     "sway",   kMoves,    "ffffi") \
  ROW(tumble,   "tumble", kMoves,    "ffi")
// clang-format on

namespace reimagine {

/// A pair of settings, between which each piece or point draws a value of its own.
struct Spread {
  float low, high;

  float draw(std::uint32_t seed, std::uint32_t number) const { return mix(low, high, randomUnit(seed, number)); }
};

/// An effect's settings, and how far its bar has got.
struct Cue {
  unsigned flags = 0;
  std::vector<float> values{};
  int step = 1, steps = 1;  ///< the frame's number within the bar, from 1, and the bar's length
  int firstFrame = 1;
  std::string subgroup{};
  ReelPtr reel{};
  /// Part k of it is object k + 1 of the performer. Null unless the actor plays an object.
  const Figure* figure = nullptr;
  /// Tells the user why the effect does nothing.
  std::function<void(std::string_view why)> giveUp{};

  bool flag(int bit) const { return (flags >> bit & 1) != 0; }
  /// Of three flags in a row for X, Y and Z.
  Vec3 axis(int xBit) const { return flag(xBit) ? Vec3{1, 0, 0} : flag(xBit + 1) ? Vec3{0, 1, 0} : Vec3{0, 0, 1}; }

  float time() const { return static_cast<float>(step) / static_cast<float>(steps); }
  /// The same, there and back if it `returns`, and from the other end if it is `reversed`.
  float time(bool reversed, bool returns) const {
    const float t = returns ? 1 - std::abs(2 * time() - 1) : time();
    return reversed ? 1 - t : t;
  }

  /// The values, under the names that a struct of floats and Spreads gives them.
  template <class Settings>
  Settings as() const {
    std::array<float, sizeof(Settings) / sizeof(float)> all{};
    std::copy_n(values.begin(), std::min(values.size(), all.size()), all.begin());
    return std::bit_cast<Settings>(all);
  }
};

/// For a seed among the settings.
inline std::uint32_t seedFrom(float setting) { return hash(std::bit_cast<std::uint32_t>(setting)); }

/// The actor itself, then its objects, in the world.
using Performer = std::vector<Object>;

namespace effects {
#define REIMAGINE_ROW(function, name, work, settings) void function(const Cue& cue, Performer& actor);
REIMAGINE_EFFECTS(REIMAGINE_ROW)
#undef REIMAGINE_ROW

/// How many triangles `grow` makes of a figure in the course of `steps` frames.
std::size_t grownTriangles(const Figure& figure, int steps);
}  // namespace effects

struct EffectKind {
  /// What it costs in each frame: no new mesh, a copy of each, or a mesh that grows with its bar.
  enum Work { kMoves, kReshapes, kExtrudes };

  void (*apply)(const Cue& cue, Performer& actor);
  std::string_view name;
  Work work;
  std::string_view settings;
};

#define REIMAGINE_ROW(function, name, work, settings) EffectKind{effects::function, name, EffectKind::work, settings},
inline constexpr std::array kEffectKinds{REIMAGINE_EFFECTS(REIMAGINE_ROW)};
#undef REIMAGINE_ROW

struct Effect {
  const EffectKind* kind;
  Cue cue;
  std::string name{};  ///< as the file has it
  int slot = 0;        ///< effects apply by rising slot
};

}  // namespace reimagine
