// Finds the outside of a mesh whose faces wind any way they like.
#pragma once

#include "model/mesh.h"

namespace reimagine::gltf {

/// The faces to turn over so that neighbours wind alike, and each connected shell runs anticlockwise from outside.
std::vector<bool> findReversedFaces(const Mesh& mesh);

}  // namespace reimagine::gltf
