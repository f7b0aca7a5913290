// Says what an export leaves out.
#pragma once

#include "base/diagnostics.h"
#include "model/scene.h"

namespace reimagine::gltf {

inline void lose(Diagnostics& diagnostics, const Object& object, std::string_view what) {
  diagnostics.warn("\"{}\": the glTF scene lacks its {}", object.name, what);
}

/// Warns about the parts of the camera and the environment that glTF has no place for.
void warnOfSetting(const Scene& scene, Diagnostics& diagnostics);
/// The same for a material.
void warnOfSurface(const Object& object, bool animated, Diagnostics& diagnostics);

}  // namespace reimagine::gltf
