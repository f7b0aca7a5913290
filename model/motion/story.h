// Plays a Turbo Silver cell: its objects' stories, and its camera's.
#pragma once

#include "base/diagnostics.h"
#include "model/animation.h"
#include "model/figure.h"

namespace reimagine {

struct CellCamera {
  Vec3 position{-100, -100, 100}, angles;
  float focal = 320;
  std::string tracked;     ///< the name of the object that it aims at; may be empty
  bool keepsSize = false;  ///< the focal length follows the distance to that object
  std::optional<Story> story;
};

struct Cell {
  Figure figure;
  std::optional<CellCamera> camera;
  Environment environment;
};

/// A cell does not store its length. With a `frameCount` of N, frame k is at (k - 1) / (N - 1) of every story; without
/// one the cell stands as it is stored. Warns about paths and targets that are not there.
Animation playCell(const Cell& cell, std::optional<int> frameCount, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
