// What a surface does with light. Per channel, as docs/rendering-model.md has it:
//   out = own x lit + shine + mirror x reflected + through x refracted
#pragma once

#include "model/hash.h"
#include "model/material.h"
#include "shading/lattice.h"

namespace reimagine {

/// `base` to a power from 0 to 511, to the nearest quarter: by squaring, from its fourth root up.
inline float power(float base, float exponent) {
  const int quarters = static_cast<int>(exponent * 4 + 0.5F);  // NOLINT(bugprone-incorrect-roundings): never negative
  const float root = std::sqrt(base);
  float result = select((quarters & 1) != 0, std::sqrt(root), 1.0F) * select((quarters & 2) != 0, root, 1.0F);
#pragma GCC unroll 9
  for (int bit = 2; bit < 11; ++bit) {
    result *= select((quarters & 1 << bit) != 0, base, 1.0F);
    base *= base;
  }
  return result;
}

/// Chosen: Phong's highlight.
inline float highlight(float exponent, Vec3 mirror, Vec3 toLight) {
  return power(saturate(dot(mirror, toLight)), exponent);
}

/// Chosen: the grain of a rough surface, at a point in its object's own axes, is about half a unit wide.
inline Vec3 grainAt(Vec3 point) { return vectorNoise(point * 1.9F + splat(0.1F)) * 2; }

/// Chosen: full roughness pushes the normal by up to half its length along each axis. `grain` runs from -1 to 1.
inline Vec3 roughened(Vec3 normal, float roughness, Vec3 grain) { return unit(normal + grain * (0.5F * roughness)); }

/// The share of unpolarised light that a clear coat reflects.
inline float fresnel(float cosine, float index) {
  const float inside = std::sqrt(max(square(index) - 1 + square(cosine), 1e-12F));
  const float across = (cosine - inside) / (cosine + inside);
  const float along = (square(index) * cosine - inside) / (square(index) * cosine + inside);
  return (square(across) + square(along)) / 2;
}

struct Refraction {
  Vec3 direction;
  float passing;  ///< 1, or 0 at total internal reflection
};

/// Snell's law. `ratio` is the index that the ray leaves over the index that it enters.
inline Refraction refract(Vec3 direction, Vec3 normal, float ratio) {
  const float cosine = -dot(direction, normal);
  const float k = 1 - square(ratio) * (1 - square(cosine));
  const float onward = std::copysign(std::sqrt(max(k, 0)), cosine);
  return {direction * ratio + normal * (ratio * cosine - onward), select(k < 0, 0.0F, 1.0F)};
}

constexpr bool hasCoat(const Finish& f) { return f.gloss + f.shininess > 0; }

/// What a shadow ray keeps after crossing the surface. A coated object is opaque.
constexpr Colour transmission(const Finish& f) { return select(hasCoat(f), {}, f.filter); }

struct Response {
  Colour own, mirror, through;
};

/// `cosine` is between the ray and the normal. What is not `passing` through is reflected instead.
inline Response respond(const Finish& f, float cosine, float passing) {
  const Colour through = transmission(f);
  const bool glossy = f.gloss > 0;
  const Colour kept = select(glossy, f.filter, kWhite - through) + splat(f.overlay);
  const Colour coat = select(glossy, kWhite, f.filter * f.shininess) * fresnel(cosine, f.index);
  return {f.colour * (kWhite - f.reflect) * kept, f.reflect + coat + through * (1 - passing), through * passing};
}

}  // namespace reimagine
