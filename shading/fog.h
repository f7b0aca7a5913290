// Fog is unlit. It lets exp(-depth / length) of what is behind it through.
#pragma once

#include <span>

#include "model/scene.h"

namespace reimagine {

/// Part of a ray, between two distances.
struct Stretch {
  float start = 0, end = 0;

  float length() const { return max(end - start, 0); }
};

/// What a ray meets of one fog.
struct FogPassage {
  float depth = 0;  ///< its length inside, weighted by density
  float heat = 0;   ///< the same, also weighted by nearness to the hot centre

  /// Adds a stretch of the ray inside a fog object with the given axes.
  void add(const Fog& fog, const Axes& axes, Vec3 origin, Vec3 direction, Stretch stretch);

  /// Chosen: a hot centre turns the fog towards white.
  Colour colour(const Fog& fog, Colour own) const {
    return overdriven(mix(own, kWhite, saturate(fog.hotness * heat / depth)), fog.overdrive);
  }
};

/// A stretch of a ray through even fog.
struct Veil {
  Stretch stretch;
  Colour density;  ///< for each unit of length
  Colour colour;
};

/// The even density that gives a stretch of `span` the opacity (1 - exp(-depth / fogLength)) x (1 - filter).
Colour evenDensity(float depth, float fogLength, Colour filter, float span);

/// What a ray gains from fog, and the share that it keeps of what lies behind.
struct Haze {
  Colour added, kept = kWhite;
};

/// Takes a ray through veils. Where they overlap, their densities add up and their colours mix. Reorders `veils`.
Haze passThrough(std::span<Veil> veils);

/// The part of a ray, up to `far`, that lies between two heights.
Stretch betweenHeights(float bottom, float top, Vec3 origin, Vec3 direction, float far);

}  // namespace reimagine
