// Which faces of a mesh meet along an edge, going by their point numbers.
#pragma once

#include "model/mesh.h"
#include "model/motion/route.h"

namespace reimagine {

inline constexpr int kNoFace = -1;
/// Entry k is a face across the edge from corner k to the next corner, or kNoFace.
using Neighbours = std::array<int, 3>;

std::vector<Neighbours> neighboursOf(const Mesh& mesh);
/// The edges that belong to only one face.
std::vector<Edge> rimOf(const Mesh& mesh);

}  // namespace reimagine
