#include "model/motion/route.h"

#include <algorithm>

namespace reimagine {
namespace {

Vec3 pointOn(const Leg& leg, float s) {
  const Vec3 a = leg.from + leg.leaving, b = leg.to - leg.arriving, middle = mix(a, b, s);
  return mix(mix(mix(leg.from, a, s), middle, s), mix(middle, mix(b, leg.to, s), s), s);
}

Vec3 velocityOn(const Leg& leg, float s) {
  const Vec3 middle = leg.to - leg.from - leg.leaving - leg.arriving;
  return mix(mix(leg.leaving, middle, s), mix(middle, leg.arriving, s), s) * 3;
}

/// By Simpson's rule.
float lengthOf(const Leg& leg) {
  constexpr int kSteps = 16;
  float sum = 0;
  for (int k = 0; k <= kSteps; ++k) {
    sum += length(velocityOn(leg, static_cast<float>(k) / kSteps)) * (k % kSteps == 0 ? 1.0F
                                                                      : k % 2 == 1    ? 4.0F
                                                                                      : 2.0F);
  }
  return sum / (3 * kSteps);
}

/// The length sets the control points, which set the length. Repeating that settles quickly.
Leg withFittedControls(Leg leg) {
  constexpr int kRounds = 16;
  const Vec3 leaving = unit(leg.leaving), arriving = unit(leg.arriving);
  float guess = length(leg.to - leg.from);
  for (int round = 0; round < kRounds; ++round, guess = lengthOf(leg)) {
    leg.leaving = leaving * (guess / 3);
    leg.arriving = arriving * (guess / 3);
  }
  return leg;
}

}  // namespace

Route routeAlongEdges(std::span<const Vec3> points, std::span<const Edge> edges) {
  Route route;
  for (auto [from, to] : edges) {
    if (std::max(from, to) >= points.size()) continue;
    if (!route.empty() && route.back().to == points[to]) std::swap(from, to);
    route.push_back(straightLeg(points[from], points[to]));
  }
  return route;
}

Course::Course(const Route& route, const Affine& m) {
  for (const Leg& leg : route) {
    const Leg placed{m.point(leg.from),      m.point(leg.to),         m.vector(leg.leaving),
                     m.vector(leg.arriving), m.vector(leg.upAtStart), m.vector(leg.upAtEnd)};
    if (placed.from == placed.to && !(legs_.empty() && &leg == &route.back())) continue;
    legs_.push_back(leg.fitted ? withFittedControls(placed) : placed);
    ends_.push_back((ends_.empty() ? 0 : ends_.back()) + lengthOf(legs_.back()));
  }
}

Affine Course::at(float distance) const {
  if (distance < 0 && isLoop()) distance = fraction(distance / length()) * length();
  const std::size_t k = std::upper_bound(ends_.begin(), ends_.end() - 1, distance) - ends_.begin();
  const Leg& leg = legs_[k];
  const float start = k == 0 ? 0 : ends_[k - 1], s = saturate((distance - start) / (ends_[k] - start));
  const Vec3 velocity = velocityOn(leg, s), forward = unit(velocity == Vec3{} ? leg.to - leg.from : velocity);
  const Vec3 right = cross(forward, mix(leg.upAtStart, leg.upAtEnd, s));
  return orthonormalised({right, forward, cross(right, forward), pointOn(leg, s) + forward * min(distance, 0)});
}

Affine Course::continued(float distance) const {
  if (distance <= length()) return at(distance);
  return isLoop() ? at(std::fmod(distance, length())) : at(length()) * translation({0, distance - length(), 0});
}

}  // namespace reimagine
