// Paths that objects travel along.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "model/affine.h"

namespace reimagine {

/// A cubic Bezier curve.
struct Leg {
  Vec3 from, to;
  Vec3 leaving, arriving;  ///< the control points are `from + leaving` and `to - arriving`
  Vec3 upAtStart{0, 0, 1}, upAtEnd{0, 0, 1};
  /// `leaving` and `arriving` are only directions, and their length is a third of the curve's own.
  bool fitted = false;
};

using Route = std::vector<Leg>;

constexpr Leg straightLeg(Vec3 from, Vec3 to) { return {from, to, (to - from) / 3, (to - from) / 3}; }

/// Two point numbers.
using Edge = std::array<std::uint32_t, 2>;

/// The edges in order, as a story travels them. Chosen: one that is stored backwards is turned round.
Route routeAlongEdges(std::span<const Vec3> points, std::span<const Edge> edges);

/// A route placed in the world and measured.
class Course {
 public:
  /// `route` must have a leg.
  Course(const Route& route, const Affine& motion);

  float length() const { return ends_.back(); }
  /// The frame at a distance from the start, with Y along the way. Within a leg, a share of its length is taken as that
  /// share of the curve's parameter, as Imagine does. Before its start a closed course wraps and an open one goes
  /// straight on.
  Affine at(float distance) const;
  /// The same, and it also wraps or goes straight on after its end.
  Affine continued(float distance) const;

 private:
  bool isLoop() const { return length() > 0 && legs_.front().from == legs_.back().to; }

  Route legs_;
  std::vector<float> ends_;  ///< the distance at the end of each leg
};

}  // namespace reimagine
