// Writes a scene and its motion as binary glTF 2.0.
#pragma once

#include <span>

#include "base/diagnostics.h"
#include "model/animation.h"
#include "model/screen.h"

namespace reimagine::gltf {

using PngEncoder = std::function<std::vector<std::uint8_t>(const Bitmap::Level&)>;

/// Each frame must have a camera. `frames` rise, and the first is the pose at rest. Warns about each thing that cannot
/// be carried over.
std::string write(const Animation& animation, std::span<const int> frames, const Screen& screen,
                  const PngEncoder& encodePng, Diagnostics& diagnostics);

}  // namespace reimagine::gltf
