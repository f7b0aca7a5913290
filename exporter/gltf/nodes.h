// Turns tracks into a tree of nodes, and their keys into one animation.
#pragma once

#include "exporter/gltf/document.h"
#include "exporter/gltf/timeline.h"

namespace reimagine::gltf {

/// Node k stands for track k, and the camera's node follows them. `meshes` has a glTF mesh, or kNone, for each guise.
void addNodes(Document& document, const Timeline& timeline, std::span<const int> meshes);

}  // namespace reimagine::gltf
