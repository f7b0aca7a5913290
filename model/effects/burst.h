// What explode and firewrks share: their first five settings, and their first six flags.
#pragma once

#include "model/effects/flight.h"
#include "model/effects/pieces.h"

namespace reimagine::effects {

struct Burst {
  enum Flag { kSpherical, kRadial, kLinear, kX };

  float distance, angle, scale;
  Spread turns;

  /// The whole way that a piece goes: from the origin of `frame`, from one of its axes, or along that axis.
  Vec3 travel(const Cue& cue, const Affine& frame, const Piece& piece) const {
    const Vec3 axis = frame.vector(cue.axis(kX)), offset = piece.centre - frame.origin;
    const Vec3 direction = cue.flag(kLinear)   ? axis
                           : cue.flag(kRadial) ? outward(offset - axis * dot(offset, axis), perpendicular(axis))
                                               : outward(offset, axis);
    return scattered(direction, angle, piece.seed) * distance;
  }

  Affine motion(const Piece& piece, Vec3 offset, float t) const {
    return piece.flown(offset, spin(turns.draw(piece.seed, 0) * t, piece.seed), mix(1, scale, t));
  }
};

}  // namespace reimagine::effects
