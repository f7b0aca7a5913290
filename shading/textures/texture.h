// What the procedural textures share. Each is a function in this folder, and a row of model/texture_list.h.
//
// A texture names its slots, asks the canvas for a domain, looks up noise in it, works out shares with `each`, and
// lays down strokes. It branches on slots only, never on a lane.
#pragma once

#include "shading/canvas.h"

namespace reimagine::textures {

/// The sixteen numbers of a texture, by what they mean.
class Slots {
 public:
  explicit Slots(const Texture& texture) : texture_(texture) {}

  /// Whether the texture is from before Imagine.
  bool early() const { return texture_.early; }

  float operator[](int slot) const { return texture_.parameters[slot]; }
  /// For a slot at which 0 or less would show nothing.
  float positive(int slot, float otherwise) const { return (*this)[slot] > 0 ? (*this)[slot] : otherwise; }
  Vec3 three(int first) const { return {(*this)[first], (*this)[first + 1], (*this)[first + 2]}; }
  /// Three slots from 0 to 255. One negative member turns all off, except in an early texture.
  Colour triple(int first) const { return smallest(three(first)) < 0 && !early() ? kOff : three(first) / 255; }
  /// A lone reflect or filter value, from 0 to 1.
  Colour grey(int slot) const { return splat((*this)[slot]); }
  /// Colour, reflect and filter triples in a row.
  Coat coat(int first) const { return {triple(first), triple(first + 3), triple(first + 6)}; }
  Warp warp(int first) const { return {(*this)[first], (*this)[first + 1]}; }

 private:
  const Texture& texture_;
};

#define REIMAGINE_ROW(function, ...) void function(const Slots& slots, Canvas& canvas);
REIMAGINE_TEXTURES(REIMAGINE_ROW)
#undef REIMAGINE_ROW

constexpr bool isOn(Colour triple) { return largest(triple) >= 0; }

/// A surface often lies exactly on a boundary, where rounding would speckle it. Patterns move by this share of a
/// period.
inline constexpr float kNudge = 2e-4F;
/// In units. Users moved a texture's axes by 0.001 to get off a boundary, and that must still work.
inline constexpr float kLongestNudge = 6e-4F;

constexpr float nudgeFor(float period) { return min(kNudge, kLongestNudge / period); }

/// Of `width` around `x`, the share that lies in the first `length` of some `period`.
constexpr float stripes(float x, float width, float period, float length) {
  const float phase = fractionOf(x / period + nudgeFor(period)), duty = saturate(length / period),
              span = width / period;
  const auto integral = [duty](float t) { return floorOf(t) * duty + min(fractionOf(t), duty); };
  // A box filter leaves ripples once it is wider than the period, so by then the mean takes over.
  const float boxed = saturate((integral(phase + span / 2) - integral(phase - span / 2)) / span);
  const float share = select(span < kNudge, select(phase < duty, 1.0F, 0.0F), mix(boxed, duty, saturate(2 * span - 1)));
  return select(period > 0, share, 0.0F);
}

/// The share of each sample that lies in odd cubes of the given size. The one that starts at the origin is even.
Floats oddCubes(const Canvas& canvas, Vec3 size);

inline constexpr Vec3 kInXY{1, 1, 0};

/// From 0 where `x` is `from` to `most` where it is `to`: evenly, or level at both ends.
Floats rising(const Floats& x, float from, float to, float most = 1);
Floats easing(const Floats& x, float from, float to, float most = 1);
Floats product(const Floats& a, const Floats& b);
/// The share of each sample in which smooth noise, looked up in `q`, is above `level`.
Floats above(const Floats& noise, float level, const Domain& q);
/// `detail` where the features of `q` can be seen, and `afar` where they cannot.
Floats fadedTo(float afar, const Floats& detail, const Domain& q);

/// One for each unit cube of `q`.
Uints cubeSeeds(const Domain& q);
/// The `draw`-th number from 0 to 1 of each cell of `q`. From afar it is 0.5.
Floats chance(const Uints& seeds, std::uint32_t draw, const Domain& q);
/// The share of each sample whose cell is picked, by a first number that lies between `a` and `b`.
Floats picked(const Uints& seeds, float a, float b, const Domain& q);
/// Cylinder coordinates: the distance from the Z axis, the angle from +X in `divisions` of a turn, and Z.
Domain aroundZ(const Domain& q, float divisions);

}  // namespace reimagine::textures
