// What an object is made of.
#pragma once

#include <optional>
#include <vector>

#include "model/colour.h"
#include "model/layer.h"
#include "model/mesh.h"

namespace reimagine {

/// The attributes at one point of a surface. `V` and `F` are a colour and a number, or the tracer's lanes of them.
template <class V, class F>
struct BasicFinish {
  V colour, reflect, filter, specular;
  V glow;        ///< ambient light of this point's own
  F exponent;    ///< of the highlight
  F roughness;   ///< 0..1, like the next three
  F brightness;  ///< 1 ignores the lights
  F shininess;   ///< above 0, an opaque object with a coat that the filter colour tints
  F gloss;       ///< 1 for an opaque object with a coat, under which the filter colour dims it
  F index;       ///< of refraction
  F overlay;     ///< share of its own light that it keeps whatever its filter, to add to what lies behind it
};

using Finish = BasicFinish<Colour, float>;

inline constexpr Finish kPlainFinish{kWhite, {}, {}, {}, {}, 1, 0, 0, 0, 0, 1, 0};

/// The exponent that a hardness of 0 to 255 gives from Imagine 3.2 on.
constexpr float exponentOf(float hardness) { return (hardness + 4) / 4; }

/// Chosen: an overdrive of 1 doubles a highlight or a fog's colour, and 0 leaves it alone.
constexpr Colour overdriven(Colour colour, float overdrive) { return colour * (1 + max(overdrive, 0)); }

/// Calls `visit` with each attribute of `a` and the same attribute of `b`.
template <class A, class B, class Visit>
constexpr void forEachAttribute(A& a, B& b, Visit visit) {
  visit(a.colour, b.colour);
  visit(a.reflect, b.reflect);
  visit(a.filter, b.filter);
  visit(a.specular, b.specular);
  visit(a.glow, b.glow);
  visit(a.exponent, b.exponent);
  visit(a.roughness, b.roughness);
  visit(a.brightness, b.brightness);
  visit(a.shininess, b.shininess);
  visit(a.gloss, b.gloss);
  visit(a.index, b.index);
  visit(a.overlay, b.overlay);
}

/// Per-face lists win over the object's own colours.
inline void takeFaceColours(const Mesh& mesh, std::size_t face, Finish& finish) {
  if (!mesh.colours.empty()) finish.colour = toColour(mesh.colours[face]);
  if (!mesh.reflects.empty()) finish.reflect = toColour(mesh.reflects[face]);
  if (!mesh.filters.empty()) finish.filter = toColour(mesh.filters[face]);
}

/// An object with a fog length is a volume of fog, and has no surface.
struct Fog {
  enum class Falloff { kNone, kRadial, kAxial, kPlanar };

  float length = 0;  ///< the depth that lets 1/e of what is behind it through
  Falloff falloff = Falloff::kNone;
  int axis = 0;
  float distance = 0;  ///< at which the falloff reaches nothing
  float hotness = 0;   ///< 0 without a hot centre
  float overdrive = 0;
};

struct Material {
  Finish finish = kPlainFinish;
  std::vector<Layer> layers;  ///< applied in order
  Fog fog;
  bool genlock = false;  ///< the camera sees a hole in the picture
  float dither = 1;      ///< 0..1, in the period look

  Blend blend = Blend::kAverage;  ///< for see-through faces that have no mode of their own
  bool seeThrough = false;        ///< makes every face see-through
  bool twoSided = false;          ///< shows the backs of one-sided faces
};

}  // namespace reimagine
