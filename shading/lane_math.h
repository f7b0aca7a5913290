// Elementary functions for lane loops, which cannot call the C library. Each is good to about five digits, and none
// returns a NaN.
#pragma once

#include "model/vec3.h"

namespace reimagine {

/// `x`, held to the range in which whole numbers fit an int. NaN becomes the lowest.
constexpr float tamed(float x) { return min(max(x, -1e9F), 1e9F); }

constexpr int floorToInt(float x) {
  const int toZero = static_cast<int>(tamed(x));
  return toZero - static_cast<int>(static_cast<float>(toZero) > tamed(x));
}
constexpr float floorOf(float x) { return static_cast<float>(floorToInt(x)); }
constexpr float roundOf(float x) { return floorOf(x + 0.5F); }
constexpr float fractionOf(float x) { return tamed(x) - floorOf(x); }
constexpr Vec3 floorOf(Vec3 p) { return {floorOf(p.x), floorOf(p.y), floorOf(p.z)}; }
constexpr Vec3 fractionOf(Vec3 p) { return {fractionOf(p.x), fractionOf(p.y), fractionOf(p.z)}; }
constexpr Vec3 saturate(Vec3 c) { return {saturate(c.x), saturate(c.y), saturate(c.z)}; }

/// From 0 at `x` = 0 to 1 at `x` = `width`; a step if there is no width.
constexpr float ramp(float x, float width) {
  return select(width == 0, select(x >= 0, 1.0F, 0.0F), saturate(x / width));
}
/// A step at `x` = 0, averaged over `width`.
constexpr float softStep(float x, float width) { return saturate(0.5F + x / max(width, 1e-9F)); }
/// From 0 to 1 as `t` goes from 0 to 1, level at both ends.
constexpr float eased(float t) { return square(saturate(t)) * (3 - 2 * saturate(t)); }

/// Angles here are in whole turns.
inline float cosTurns(float turns) {
  const float x = (std::abs(fractionOf(turns) - 0.5F) - 0.25F) * (2 * kPi), s = x * x;
  return x * (1 - s / 6 * (1 - s * (1.0F / 20) * (1 - s * (1.0F / 42) * (1 - s * (1.0F / 72)))));
}
inline float sinTurns(float turns) { return cosTurns(turns - 0.25F); }

/// As atan2, from -0.5 to 0.5.
inline float turnsOf(float y, float x) {
  const float across = std::abs(x), up = std::abs(y), t = saturate(min(across, up) / max(across, up)), s = t * t;
  const float series =
      0.99997726F + s * (-0.33262347F + s * (0.19354346F + s * (-0.11643287F + s * (0.05265332F - s * 0.0117212F))));
  const float octant = t * series * (0.5F / kPi), quadrant = select(up > across, 0.25F - octant, octant);
  return std::copysign(select(x < 0, 0.5F - quadrant, quadrant), y);
}

inline float log2Of(float x) {
  const int bits = std::bit_cast<int>(min(max(x, 1e-30F), 1e30F));
  const int exponent = (bits - std::bit_cast<int>(0.70710678F)) >> 23;
  const float mantissa = std::bit_cast<float>(bits - exponent * (1 << 23));
  const float t = (mantissa - 1) / (mantissa + 1), s = t * t;
  return static_cast<float>(exponent) +
         t * (2 / std::numbers::ln2_v<float>)*(1 + s * (1.0F / 3 + s * (0.2F + s * (1.0F / 7))));
}

inline float exp2Of(float x) {
  x = min(max(x, -100), 100);
  const int whole = floorToInt(x + 0.5F);
  const float f = (x - static_cast<float>(whole)) * std::numbers::ln2_v<float>;
  const float series = 1 + f * (1 + f * (0.5F + f * (1.0F / 6 + f * (1.0F / 24 + f * (1.0F / 120)))));
  return series * std::bit_cast<float>((whole + 127) << 23);
}

inline float expOf(float x) { return exp2Of(x * std::numbers::log2e_v<float>); }
inline float logOf(float x) { return log2Of(x) * std::numbers::ln2_v<float>; }
/// For a base that is not negative.
inline float powerOf(float base, float exponent) { return exp2Of(exponent * log2Of(base)); }

}  // namespace reimagine
