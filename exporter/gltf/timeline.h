// Follows each object from frame to frame. A scene is only a list, so an object is known by its parent and its name.
#pragma once

#include <span>

#include "base/diagnostics.h"
#include "exporter/gltf/placement.h"
#include "model/animation.h"

namespace reimagine::gltf {

inline constexpr int kNoGuise = -1;

/// A shape with a surface, as it first appeared. Objects that differ only by their node's transform share one.
struct Guise {
  Object object;
  Placement placement;
  int frame = 1;
};

struct Key {
  int step = 0;  ///< counts the exported frames from 0
  Affine local;  ///< the joint, in its parent's axes
  Vec3 scale = splat(1);
  int guise = kNoGuise;
};

struct Track {
  std::string name;
  int parent = kNoParent;      ///< an earlier track
  std::vector<Key> keys;       ///< one for each step in which the object is there
  std::vector<int> guises;     ///< all that its keys use
  std::optional<Object> lamp;  ///< the object, as it first shone
};

struct Timeline {
  Scene first;
  std::vector<float> times;  ///< of each step, in seconds
  std::vector<Track> tracks;
  Track camera;
  std::vector<Guise> guises;
};

Timeline record(const Animation& animation, std::span<const int> frames, Diagnostics& diagnostics);

}  // namespace reimagine::gltf
