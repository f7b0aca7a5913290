// How much of a lamp's light reaches a point, shadows aside.
#pragma once

#include "model/hash.h"
#include "model/scene.h"

namespace reimagine {

/// A lamp in world axes.
struct Light {
  Lamp lamp;
  Affine frame;
  Vec3 size;
};

struct Arrival {
  Vec3 towards;    ///< unit vector to the light
  float distance;  ///< how far a shadow ray must go
  Colour light;
};

/// Whether it is the commonest kind: a point that shines all round without falloff.
constexpr bool isPlain(const Lamp& lamp) {
  return !lamp.parallel && lamp.beam == Lamp::Beam::kAllRound && lamp.falloff == Lamp::Falloff::kNone;
}

/// The way to a point light, at its full strength.
inline Arrival fromPoint(const Light& light, Vec3 point) {
  const Vec3 offset = light.frame.origin - point;
  const float distance = length(offset);
  return {offset * (1 / max(distance, 1e-12F)), distance, light.lamp.intensity * (1.0F / 255)};
}

/// The same for parallel rays, which start on the light's plane unless it is distant.
inline Arrival fromPlane(const Light& light, Vec3 point) {
  const float depth = dot(point - light.frame.origin, light.frame.y);
  return {-light.frame.y, select(light.lamp.distant, kInfinity, max(depth, 0)), light.lamp.intensity * (1.0F / 255)};
}

/// The light that is left at distance `r`.
constexpr Colour falloff(const Light& light, float r) {
  using enum Lamp::Falloff;
  const Lamp::Falloff kind = light.lamp.falloff;
  const Colour full = light.lamp.intensity * (1.0F / 255);
  const Colour inverse = min(max(light.lamp.intensity * (1 / max(r, 1e-6F)), -kWhite), kWhite);
  const Colour controlled = full * max(0, 1 - r / max(light.size.y, 1e-6F));  // chosen: a straight line
  const Colour inverseSquare = inverse * max(inverse, -inverse);              // chosen: full light out to r = I
  return select(kind == kNone, full,
                select(kind == kInverse, inverse, select(kind == kControlled, controlled, inverseSquare)));
}

/// Whether a point, given in the light's own axes, is inside its beam. Edges are hard.
inline bool inBeam(const Light& light, Vec3 p) {
  // A point light's beam is as wide as its sizes at distance Y size; a parallel one's is that wide everywhere.
  const float spread = select(light.lamp.parallel, 1.0F, p.y / max(light.size.y, 1e-6F));
  const float halfX = light.size.x * spread, halfZ = light.size.z * spread;
  const float outside = select(light.lamp.beam == Lamp::Beam::kRound, square(p.x) + square(p.z) - square(halfX),
                               max(std::abs(p.x) - halfX, std::abs(p.z) - halfZ));
  const float behind = select(light.lamp.parallel & !light.lamp.distant, -p.y, 0.0F);
  return select(light.lamp.beam == Lamp::Beam::kAllRound, behind, max(outside, -p.y)) <= 0;
}

/// The light at `point` after the beam's shape and the falloff.
inline Colour shapedLight(const Light& light, Vec3 point) {
  const Vec3 local = light.frame.along(point - light.frame.origin);
  return select(inBeam(light, local), falloff(light, select(light.lamp.parallel, std::abs(local.y), length(local))),
                {});
}

inline constexpr int kSoftShadowSamples = 16;

/// Chosen: a soft shadow samples a disc of radius X size. This is sample `k` on the unit disc: a sunflower spiral.
inline Vec2 discSample(int k, int count) {
  constexpr float kGoldenAngle = 2.3999632F;
  const float angle = kGoldenAngle * static_cast<float>(k);
  return Vec2{std::cos(angle), std::sin(angle)} * std::sqrt((static_cast<float>(k) + 0.5F) / static_cast<float>(count));
}

/// `p` turned about the origin by an angle that `seed` picks, so that neighbouring pixels sample different points.
inline Vec2 turnedAtRandom(Vec2 p, std::uint32_t seed) {
  const Vec3 turn = unit(randomInCube(seed, 8) * Vec3{1, 1, 0});
  return {p.x * turn.x - p.y * turn.y, p.x * turn.y + p.y * turn.x};
}

}  // namespace reimagine
