// Writes FORM ISTG, as Imagine 3 does.
#pragma once

#include "scenes/src/writers/fields.h"

namespace reimagine::writers {

struct Frames {
  int first = 1, last = 1;
};

inline Data bar(std::string_view id, Frames frames, const Data& fields = "", int flags = 0) {
  return chunk(id, bytes({flags, flags >> 8}) + words({frames.first, frames.last}) + fields);
}

/// A counted text with its pad byte.
inline Data pstr(std::string_view text) { return counted(text) + Data(text.size() % 2 == 0 ? 1 : 0, '\0'); }

inline Data positionBar(Frames frames, Vec3 position) { return bar("POSN", frames, vec(position)); }
inline Data alignBar(Frames frames, Vec3 angles) { return bar("ALGN", frames, vec(angles)); }
inline Data sizeBar(Frames frames, Vec3 size) { return bar("OSIZ", frames, vec(size)); }
inline Data trackBar(Frames frames, std::string_view target, double firstRoll = 0, double lastRoll = 0) {
  return bar("TALN", frames, fracts({firstRoll, lastRoll}) + pstr(target));
}
inline Data pathBar(Frames frames, std::string_view path) {
  return bar("PTH2", frames, longs({0, 0, 0, 0}) + pstr(path));
}
inline Data lightBar(Frames frames, Vec3 intensity, int flags, int transition = 0) {
  return bar("LIT2", frames, vec(intensity) + longs({transition}), flags);
}
/// FIL3.
inline Data objectBar(Frames frames, std::string_view file, std::string_view state = "", double cycles = 0,
                      double phase = 0) {
  return bar("FIL3", frames, fracts({cycles, phase, 1, 1}) + padded(state) + pstr(file));
}

/// `slot` counts from 1.
inline Data effectBar(Frames frames, std::string_view name, int flags, const Data& settings, int slot = 1) {
  return bar(slot == 1 ? "SPFX" : "S" + std::to_string(slot) + "FX", frames, pstr(name) + settings, flags);
}

/// The settings of the particle effect. Times are in frames.
struct Spray {
  enum Flag { kDelayed = 1, kRain = 2, kBounce = 4, kTaper = 8, kEmission = 0x10, kReverse = 0x20 };

  double distance = 0, scale = 1, scalingDelay = 0, turns = 0, sidewaysTime = 1, gravity = 0, elasticity = 50,
         upwardTime = 1, ground = 0, speed = 1;
  Vec2 fromZ{}, fromX{};
  double windSpeed = 0, windAngle = 0, windStart = -1000, windStop = 1000, emitted = 100;
  std::string subgroup{};

  operator Data() const {  // NOLINT(google-explicit-constructor)
    return fracts({distance, scale, scalingDelay, turns, turns, sidewaysTime, gravity}) + longs({0}) +
           fracts({elasticity, upwardTime, ground, speed, fromZ.x, fromZ.y, fromX.x, fromX.y}) +
           fracts({windSpeed, windAngle, windStart, windStop, emitted}) + padded(subgroup, 20);
  }
};

struct StageGlobals {
  Vec3 ambient{}, horizon{}, zenith{}, nadir{};
  double stars = 0;
  Vec3 fogColour{};
  double fogBottom = 0, fogTop = 0, fogLength = 0;
  std::string backdrop{}, surroundings{};
  int transition = 0;
};

/// GLB2 or GLB3.
inline Data globalsBar(Frames frames, const StageGlobals& g, std::string_view id = "GLB3", int flags = 0) {
  const Data colours = vec(g.ambient) + vec(g.horizon) + vec(g.zenith) + vec(g.nadir) + vec(g.fogColour);
  return bar(id, frames,
             longs({0}) + fracts({g.stars}) + longs({g.transition}) + colours +
                 fracts({g.fogBottom, g.fogTop, g.fogLength}) + (id == "GLB2" ? longs({0, 0}) : longs({0})) +
                 padded(g.backdrop, 256) + pstr(g.surroundings),
             flags);
}

inline Data actor(std::string_view name, const Data& bars) {
  return chunk("SOBJ", chunk("NAME", padded(name)) + chunk("STGF", words({0})) + bars);
}

inline Data stagingFile(int frameCount, const Data& actors) {
  return form("ISTG", chunk("MAXF", words({frameCount})) + chunk("LOOP", words({0})) + actors);
}

}  // namespace reimagine::writers
