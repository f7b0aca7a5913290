// Turns guises into glTF meshes.
#pragma once

#include "exporter/gltf/document.h"
#include "exporter/gltf/facets.h"

namespace reimagine::gltf {

/// Returns a mesh for each guise, or kNone where no face can be seen.
std::vector<int> addMeshes(Document& document, const Timeline& timeline, const Region& region,
                           Diagnostics& diagnostics);

}  // namespace reimagine::gltf
