// Packets of rays and of their hits, and the queue that rays wait in.
#pragma once

#include <span>
#include <vector>

#include "shading/lanes.h"

namespace reimagine {

struct alignas(64) Rays {
  Vec3s origin, direction;  ///< directions have unit length
  Floats near, far;
  Mask active;
  Mask groundsOnly = 0;  ///< these pass through every other object
  bool coherent;         ///< they start and head alike, as camera rays do
};

inline constexpr std::uint32_t kNoBody = ~0U;

struct Hits {
  Floats distance;  ///< the ray's `far` where it hit nothing
  Uints body, face;
  Floats u, v;
  Vec3s faceNormal;  ///< of a mesh, in its rest space, of any length and sign
  Mask found;
};

/// How far along a ray to go on from a hit at `distance` so as not to meet that surface again.
constexpr float justBeyond(float distance) { return distance * (1 + 0x1p-16F) + 1e-9F; }

/// Camera, reflected or refracted rays, with what each carries.
struct alignas(64) Paths {
  /// The bits of `history`. A path with neither has come straight from the camera.
  static constexpr std::uint32_t kRefracted = 1, kMirrored = 2, kTurned = kRefracted | kMirrored;

  Rays rays;
  Vec3s weight;      ///< its share in its sample's colour
  Floats travelled;  ///< since the camera
  Floats faded;      ///< how much of the fade has been taken from its weight
  Uints sample, seed, history;
  Uints medium;  ///< see media.h

  Mask lanesWith(std::uint32_t anyOf) const {
    return lanesWhere([&](int i) { return (history[i] & anyOf) != 0; });
  }
};

/// Packs rays from many packets into full ones. It keeps its memory when cleared.
class PathQueue {
 public:
  void clear() { size_ = 0; }
  bool empty() const { return size_ == 0; }

  void push(const Paths& from, int i) {
    const std::size_t packet = size_ / kLanes;
    const int lane = static_cast<int>(size_++ % kLanes);
    if (packet == packets_.size()) grow();
    Paths& to = packets_[packet];
    to.rays.origin.set(lane, from.rays.origin[i]);
    to.rays.direction.set(lane, from.rays.direction[i]);
    to.rays.active = (2U << lane) - 1;
    to.weight.set(lane, from.weight[i]);
    to.travelled[lane] = from.travelled[i];
    to.sample[lane] = from.sample[i];
    to.seed[lane] = from.seed[i];
    to.faded[lane] = from.faded[i];
    to.history[lane] = from.history[i];
    to.medium[lane] = from.medium[i];
  }

  std::span<Paths> packets() { return std::span(packets_).first((size_ + kLanes - 1) / kLanes); }

 private:
  OUT_OF_LINE void grow() {
    Rays& rays = packets_.emplace_back().rays;
    FOR_EACH_LANE (i) rays.far[i] = kInfinity;
  }

  std::vector<Paths> packets_;
  std::size_t size_ = 0;
};

}  // namespace reimagine
