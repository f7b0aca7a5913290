// Packets of rays and of their hits, and the queue that rays wait in.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "shading/lanes.h"

namespace reimagine {

struct alignas(64) Rays {
  Vec3s origin, direction;  ///< directions have unit length
  Floats near, far;
  Mask active;
  Mask groundsOnly = 0;  ///< these pass through every other object
};

/// Whether the rays of `mask` all start within `apart` of the first, and head within about `angle` radians of it.
inline bool travelTogether(const Rays& rays, Mask mask, float apart, float angle) {
  const Vec3 start = rays.origin[firstLane(mask)], heading = rays.direction[firstLane(mask)];
  const Mask close = lanesWhere([&](int i) {
    const Vec3 step = rays.origin[i] - start, turn = rays.direction[i] - heading;
    return (dot(step, step) <= square(apart)) & (dot(turn, turn) <= square(angle));
  });
  return (mask & ~close) == 0;
}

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

/// What shadow rays keep of their light, as they cross clear bodies in any order.
struct Transmission {
  Vec3s kept = everywhere(splat(1));

  /// Embree may report a crossing twice, as where two faces meet, so the last few distances are remembered.
  void cross(int i, float distance, Vec3 filter) {
    std::array<float, kRemembered>& before = distances_[i];
    for (std::uint32_t k = 0; k < std::min(crossings_[i], kRemembered); ++k) {
      if (distance <= justBeyond(before[k]) && before[k] <= justBeyond(distance)) return;
    }
    before[crossings_[i]++ % kRemembered] = distance;
    kept.set(i, kept[i] * filter);
  }

 private:
  static constexpr std::uint32_t kRemembered = 16;
  Uints crossings_{};
  std::array<std::array<float, kRemembered>, kLanes> distances_;
};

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

/// Packs rays from many packets into fuller ones. It keeps its memory when cleared.
class PathQueue {
 public:
  void clear() { size_ = 0, filled_ = kLanes; }
  bool empty() const { return size_ == 0; }

  /// Adds the lanes of `mask`. A packet that is nearly full stays as it is, since its rays are neighbours.
  void push(const Paths& from, Mask mask) {
    if (std::popcount(mask) >= kNearlyFull) {
      Paths& to = packets_[add()];
      forEachField(to, from, [](auto& lanes, const auto& all) { lanes = all; });
      to.rays.active = mask;
      return;
    }
    forLanes(mask, [&](int i) {
      if (filled_ == kLanes) open_ = add(), filled_ = 0;
      Paths& to = packets_[open_];
      forEachField(to, from, [lane = filled_, i](auto& lanes, const auto& all) { lanes.set(lane, all[i]); });
      to.rays.active = (1U << ++filled_) - 1;
    });
  }

  std::span<Paths> packets() { return std::span(packets_).first(size_); }

 private:
  static constexpr int kNearlyFull = 12;

  template <class Visit>
  static void forEachField(Paths& to, const Paths& from, Visit visit) {
    visit(to.rays.origin, from.rays.origin);
    visit(to.rays.direction, from.rays.direction);
    visit(to.weight, from.weight);
    visit(to.travelled, from.travelled);
    visit(to.faded, from.faded);
    visit(to.sample, from.sample);
    visit(to.seed, from.seed);
    visit(to.history, from.history);
    visit(to.medium, from.medium);
  }

  std::size_t add() {
    if (size_ == packets_.size()) grow();
    return size_++;
  }

  OUT_OF_LINE void grow() {
    Rays& rays = packets_.emplace_back().rays;
    FOR_EACH_LANE (i) rays.far[i] = kInfinity;
  }

  std::vector<Paths> packets_;
  std::size_t size_ = 0;
  std::size_t open_ = 0;  ///< the packet that takes single rays
  int filled_ = kLanes;   ///< and how many it has
};

}  // namespace reimagine
