// Fog is unlit. It lets exp(-depth / length) of what is behind it through.
#pragma once

#include <span>
#include <vector>

#include "model/scene.h"
#include "shading/lane_math.h"

namespace reimagine {

/// Part of a ray, between two distances.
struct Stretch {
  float start = 0, end = 0;

  constexpr float length() const { return max(end - start, 0); }
  constexpr Stretch within(Stretch other) const { return {max(start, other.start), min(end, other.end)}; }
};

/// What a ray meets of one fog that thins out, or has a hot centre.
struct FogPassage {
  float depth = 0;  ///< its length inside, weighted by density
  float heat = 0;   ///< the same, also weighted by nearness to the hot centre

  /// Adds a stretch of the ray inside a fog object with the given axes.
  void add(const Fog& fog, const Axes& axes, Vec3 origin, Vec3 direction, Stretch stretch);
};

/// Chosen: a hot centre turns the fog towards white.
constexpr Colour fogColour(const Fog& fog, Colour own, FogPassage passage) {
  return overdriven(mix(own, kWhite, saturate(fog.hotness * passage.heat / passage.depth)), fog.overdrive);
}

/// The even density that gives a stretch of `span` the opacity (1 - exp(-depth / fogLength)) x (1 - filter).
inline float evenDensity(float depth, float fogLength, float filter, float span) {
  const float thickness = min(depth / max(fogLength, 1e-6F), 1e12F);
  return select(filter <= 0, thickness, -logOf(mix(expOf(-thickness), 1, min(filter, 1)))) / max(span, 1e-12F);
}

/// A stretch of a ray through even fog.
struct Veil {
  Stretch stretch;
  Colour density;  ///< for each unit of length
  Colour colour;
};

/// Behind this much density times length, nothing can move a pixel by an eighth of a level.
inline constexpr float kOpaqueThickness = 7.7F;

/// What a ray gains from fog, and the share that it keeps of what lies behind.
struct Haze {
  Colour added, kept = kWhite;

  /// After going on through more fog.
  Haze then(Vec3 thickness, Colour colour) const {
    const auto passing = [](float t) { return select(t > kOpaqueThickness, 0.0F, expOf(-t)); };
    const Colour share{passing(thickness.x), passing(thickness.y), passing(thickness.z)};
    return {added + kept * (kWhite - share) * colour, kept * share};
  }
};

/// Takes one ray after another through veils that overlap. There their densities add up and their colours mix.
class VeilMixer {
 public:
  Haze passThrough(std::span<const Veil> veils);

 private:
  std::vector<std::uint64_t> edges_;
};

/// Imagine's fault: each face of any fog takes a ray from outside to inside, or back. Chosen: the fog is that of the
/// veil entered last. The result is in order along the ray.
std::vector<Veil> withOverlapsCancelled(std::span<const Veil> veils);

/// Adds the parts of `background` that no veil covers. `veils` are in order, and do not overlap.
void fillGaps(std::vector<Veil>& veils, Veil background);

/// The part of a ray's line that lies between two heights.
constexpr Stretch betweenHeights(float bottom, float top, Vec3 origin, Vec3 direction) {
  const float climb = select(direction.z == 0, 1e-30F, direction.z);
  const float a = (bottom - origin.z) / climb, b = (top - origin.z) / climb;
  return {min(a, b), max(a, b)};
}

}  // namespace reimagine
