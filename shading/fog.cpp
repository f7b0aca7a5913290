#include "shading/fog.h"

#include <algorithm>

namespace reimagine {
namespace {

/// The axes that the distance from the centre is measured along: all, those across the axis, or the axis alone.
Vec3 measuredAxes(const Fog& fog) {
  const Vec3 axis{fog.axis == 0 ? 1.0F : 0.0F, fog.axis == 1 ? 1.0F : 0.0F, fog.axis == 2 ? 1.0F : 0.0F};
  return fog.falloff == Fog::Falloff::kAxial ? splat(1) - axis : fog.falloff == Fog::Falloff::kPlanar ? axis : splat(1);
}

}  // namespace

/// Chosen: density falls in a straight line, to nothing at the falloff distance, or at the X size if that is 0.
void FogPassage::add(const Fog& fog, const Axes& axes, Vec3 origin, Vec3 direction, Stretch stretch) {
  constexpr int kSteps = 16;
  const bool even = fog.falloff == Fog::Falloff::kNone;
  if (even) depth += stretch.length();
  if (even && fog.hotness == 0) return;

  // Step only through the part that is within reach of the centre.
  const float reach = max(fog.distance > 0 ? fog.distance : std::abs(axes.size.x), 1e-6F);
  const Vec3 p = axes.frame.along(origin - axes.frame.origin) * measuredAxes(fog) / reach;
  const Vec3 d = axes.frame.along(direction) * measuredAxes(fog) / reach;
  if (const float speed = dot(d, d); speed > 1e-20F) {
    const float nearest = -dot(p, d) / speed, half = std::sqrt(max(1 - square(length(p + d * nearest)), 0) / speed);
    stretch = {max(stretch.start, nearest - half), min(stretch.end, nearest + half)};
  }
  const float step = stretch.length() / kSteps;
  for (int k = 0; k < kSteps; ++k) {
    const float nearness = saturate(1 - length(p + d * (stretch.start + (static_cast<float>(k) + 0.5F) * step)));
    depth += even ? 0 : nearness * step;
    heat += (even ? nearness : square(nearness)) * step;
  }
}

Colour evenDensity(float depth, float fogLength, Colour filter, float span) {
  const float thickness = min(depth / max(fogLength, 1e-6F), 1e12F);
  const auto thinned = [&](float f) { return f <= 0 ? thickness : -std::log(mix(std::exp(-thickness), 1, min(f, 1))); };
  return Colour{thinned(filter.x), thinned(filter.y), thinned(filter.z)} / max(span, 1e-12F);
}

Haze passThrough(std::span<Veil> veils) {
  std::sort(veils.begin(), veils.end(), [](const Veil& a, const Veil& b) { return a.stretch.start < b.stretch.start; });
  Haze haze;
  // Step from each place where a veil starts or ends to the next. Those from `first` up to `next` have the ray in them.
  auto first = veils.begin(), next = first;
  for (float at = 0; first != veils.end() && largest(haze.kept) > 1e-4F;) {
    while (next != veils.end() && next->stretch.start <= at) ++next;
    first = std::partition(first, next, [at](const Veil& veil) { return veil.stretch.end <= at; });
    float until = next == veils.end() ? kInfinity : next->stretch.start;
    Colour density, glow;
    for (const Veil& veil : std::span(first, next)) {
      until = min(until, veil.stretch.end);
      density += veil.density;
      glow += veil.density * veil.colour;
    }
    if (first != next) {
      const Vec3 thickness = density * (until - at);
      const Colour kept{std::exp(-thickness.x), std::exp(-thickness.y), std::exp(-thickness.z)};
      haze = {haze.added + haze.kept * (kWhite - kept) * glow / max(density, splat(1e-30F)), haze.kept * kept};
    }
    at = until;
  }
  return haze;
}

Stretch betweenHeights(float bottom, float top, Vec3 origin, Vec3 direction, float far) {
  if (direction.z == 0) return {0, origin.z >= bottom && origin.z <= top ? far : 0};
  const float a = (bottom - origin.z) / direction.z, b = (top - origin.z) / direction.z;
  return {max(min(a, b), 0), min(max(a, b), far)};
}

}  // namespace reimagine
