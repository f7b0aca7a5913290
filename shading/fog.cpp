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

Haze VeilMixer::passThrough(std::span<const Veil> veils) {
  // An edge is a distance, whose bits sort as it does, and below it the veil's number and whether it ends there.
  edges_.clear();
  for (std::uint64_t k = 0; k < veils.size(); ++k) {
    const auto edge = [](float at) { return std::uint64_t{std::bit_cast<std::uint32_t>(max(at, 0))} << 32; };
    edges_.push_back(edge(veils[k].stretch.start) | 2 * k);
    edges_.push_back(edge(veils[k].stretch.end) | (2 * k + 1));
  }
  std::sort(edges_.begin(), edges_.end());

  Haze haze;
  std::array<double, 3> density{}, glow{};  // in double, since a dense veil is added and later taken away
  float at = 0;
  int inside = 0;
  for (const std::uint64_t edge : edges_) {
    const auto until = std::bit_cast<float>(static_cast<std::uint32_t>(edge >> 32));
    if (inside > 0) {
      const auto narrowed = [](const auto& sums) {
        return max(Vec3{static_cast<float>(sums[0]), static_cast<float>(sums[1]), static_cast<float>(sums[2])}, {});
      };
      haze = haze.then(narrowed(density) * (until - at), narrowed(glow) / max(narrowed(density), splat(1e-30F)));
      if (largest(haze.kept) < expOf(-kOpaqueThickness)) return {haze.added, {}};
    }
    const Veil& veil = veils[static_cast<std::uint32_t>(edge) / 2];
    const int step = edge % 2 == 0 ? 1 : -1;
    inside += step;
    for (int c = 0; c < 3; ++c) {
      const double more = step * static_cast<double>(veil.density[c]);
      density[c] = inside > 0 ? density[c] + more : 0;
      glow[c] = inside > 0 ? glow[c] + more * veil.colour[c] : 0;
    }
    at = until;
  }
  return haze;
}

std::vector<Veil> withOverlapsCancelled(std::span<const Veil> veils) {
  std::vector<std::pair<float, std::size_t>> faces;
  for (std::size_t k = 0; k < veils.size(); ++k)
    faces.insert(faces.end(), {{veils[k].stretch.start, k}, {veils[k].stretch.end, k}});
  std::sort(faces.begin(), faces.end());

  std::vector<Veil> left;
  std::vector<std::size_t> inside;
  for (std::size_t k = 0; k + 1 < faces.size(); ++k) {
    if (std::erase(inside, faces[k].second) == 0) inside.push_back(faces[k].second);
    const Stretch stretch{faces[k].first, faces[k + 1].first};
    if (inside.size() % 2 == 1 && stretch.length() > 0)
      left.push_back({stretch, veils[inside.back()].density, veils[inside.back()].colour});
  }
  return left;
}

void fillGaps(std::vector<Veil>& veils, Veil background) {
  const auto add = [&](float until) {
    const Stretch gap = background.stretch.within({0, until});
    if (gap.length() > 0) veils.push_back({gap, background.density, background.colour});
  };
  for (std::size_t k = 0, count = veils.size(); k < count; ++k) {
    add(veils[k].stretch.start);
    background.stretch.start = max(background.stretch.start, veils[k].stretch.end);
  }
  add(kInfinity);
}

}  // namespace reimagine
