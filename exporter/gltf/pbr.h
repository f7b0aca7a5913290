// The nearest that glTF's metallic-roughness model comes to a finish.
#pragma once

#include "model/material.h"

namespace reimagine::gltf {

/// Colours are still display values. All but the index lie in 0..1.
struct Pbr {
  Colour base = kWhite, emissive, specular;
  float metallic = 0, roughness = 1, transmission = 0, index = 1;
  bool unlit = false;
};

Pbr pbrOf(const Finish& finish);

}  // namespace reimagine::gltf
