// Procedural textures. Each is a function in a file of its own, and a row of model/texture_list.h.
#pragma once

#include "model/material.h"

namespace reimagine {

/// A point of a surface and the small patch that one sample sees of it, in a layer's own axes.
struct Spot {
  Vec3 point{}, normal{};
  Vec3 across{}, along{};  ///< the patch's two sides; zero for no filtering
  bool early = false;      ///< as in Texture

  /// The patch's extent along each axis.
  Vec3 width() const { return max(abs(across), abs(along)); }
};

/// What a texture lays over a surface. A negative channel leaves the surface's own.
struct Coat {
  float share = 0;
  Colour colour, reflect = splat(-1), filter = splat(-1);
};

Coat evaluate(const Texture& texture, const Spot& spot);

void applyCoat(const Coat& coat, float mixing, Finish& finish);

namespace textures {

/// A surface often lies exactly on a boundary, where rounding would speckle it. Patterns move by this share of a
/// period.
inline constexpr float kNudge = 2e-4F;
/// In units. Users moved a texture's axes by 0.001 to get off a boundary, and that must still work.
inline constexpr float kLongestNudge = 6e-4F;

using Parameters = std::array<float, 16>;

#define REIMAGINE_ROW(name) Coat name(const Parameters& p, const Spot& spot);
REIMAGINE_TEXTURES(REIMAGINE_ROW)
#undef REIMAGINE_ROW

constexpr Colour colourAt(const Parameters& p, int first) { return Colour{p[first], p[first + 1], p[first + 2]} / 255; }

/// Most textures end with a colour, a reflect and a filter.
constexpr Coat coatAt(const Parameters& p, int first, float share) {
  return {share, colourAt(p, first), colourAt(p, first + 3), colourAt(p, first + 6)};
}

/// From 0 at `x` = 0 to 1 at `x` = `width`; a step if there is no width.
constexpr float ramp(float x, float width) { return width == 0 ? (x >= 0 ? 1 : 0) : saturate(x / width); }

/// Of `width` around `x`, the share that lies in the first `length` of some `period`.
float stripes(float x, float width, float period, float length);

/// The share of a spot that lies in slabs across any of the three axes. Chosen: in an early texture, slabs parallel to
/// the surface do not count, or a floor through the origin would lie wholly inside one.
float slabs(const Spot& spot, Vec3 periods, float thickness);

}  // namespace textures
}  // namespace reimagine
