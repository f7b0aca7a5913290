// Where glTF differs from the model: metres, Y up, quaternions and linear light.
#pragma once

#include <array>

#include "model/affine.h"
#include "model/colour.h"

namespace reimagine::gltf {

/// Chosen: a unit is a centimetre.
inline constexpr float kMetresPerUnit = 0.01F;

/// A quarter turn about X. It also takes what faces along +Y to what faces along -Z, as cameras and lights must.
constexpr Vec3 yUp(Vec3 v) { return {v.x, v.z, -v.y}; }
constexpr Vec3 inMetres(Vec3 point) { return yUp(point) * kMetresPerUnit; }

/// X, Y, Z, then W.
using Quaternion = std::array<float, 4>;

/// Of a rotation in the model's axes, in glTF's.
Quaternion quaternionOf(const Affine& rotation);

/// Takes a display value for sRGB. Past 1, where sRGB ends, it stays as it is.
float toLinear(float display);
inline Colour toLinear(Colour c) { return {toLinear(c.x), toLinear(c.y), toLinear(c.z)}; }
float toDisplay(float linear);
inline Colour toDisplay(Colour c) { return {toDisplay(c.x), toDisplay(c.y), toDisplay(c.z)}; }

constexpr Colour saturated(Colour c) { return {saturate(c.x), saturate(c.y), saturate(c.z)}; }

}  // namespace reimagine::gltf
