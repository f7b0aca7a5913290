// A bound round a packet of rays, and a BVH for it to walk. Here the lanes hold boxes, so that one test serves 16 rays
// and 16 boxes.
#pragma once

#include <span>
#include <vector>

#include "model/bounds.h"
#include "tracer/rays.h"

namespace reimagine {

/// At each distance along some rays, a box that holds them all.
struct Beam {
  Mask lanes;
  std::array<int, 3> backwards;  ///< 1 for each axis that the rays go down
  Vec3 front, frontPace;  ///< the box's leading corner at the start, and the distance for each unit that it moves
  Vec3 rear, rearPace;
};

/// Takes those rays of `mask` that go the same way as the first along every axis.
Beam beamAround(const Rays& rays, Mask mask);

/// How far a walk may still go. Whoever it visits may lower both.
struct Allowance {
  float distance;

  int steps;  ///< negative once the walk has been given up
};

/// Every node is full but the last of each level, so the tree needs no links.
class BeamTree {
 public:
  BeamTree() = default;
  explicit BeamTree(std::span<const Bounds> boxes);

  std::span<const std::uint32_t> order() const { return items_; }

  /// Calls `visit(item)` for each box that the beam meets, roughly nearest first.
  template <class Visit>
  void walk(const Beam& beam, Allowance& left, Visit visit) const {
    std::array<Waiting, std::size_t{kMostLevels} * kLanes> waiting;
    waiting[0] = {0, static_cast<std::uint32_t>(levels_.size() - 1), 0};
    for (int count = levels_.empty() ? 0 : 1; count > 0 && left.steps >= 0;) {
      const auto [distance, level, place] = waiting[--count];
      if (distance > left.distance) continue;
      Floats entry;
      const Mask met = levels_[level][place].meet(beam, left.distance, entry);
      left.steps -= std::popcount(met);
      const int before = count;
      forLanes(met, [&, level = level, first = place * kLanes](int i) {
        if (level == 0) {
          if (entry[i] <= left.distance) visit(first + i);
          return;
        }
        int k = count++;
        for (; k > before && waiting[k - 1].distance < entry[i]; --k) waiting[k] = waiting[k - 1];
        waiting[k] = {entry[i], level - 1, first + i};
      });
    }
  }

 private:
  static constexpr int kMostLevels = 8;

  struct Node {
    std::array<Vec3s, 2> sides;  ///< the low and high corners of its children's boxes
    Mask used;

    Mask meet(const Beam& beam, float far, Floats& entry) const {
      const auto [x, y, z] = beam.backwards;
      const Floats &inX = sides[x].x, &inY = sides[y].y, &inZ = sides[z].z;
      const Floats &outX = sides[1 - x].x, &outY = sides[1 - y].y, &outZ = sides[1 - z].z;
      const Vec3 front = beam.front, frontPace = beam.frontPace, rear = beam.rear, rearPace = beam.rearPace;
      return used & lanesWhere([&](int i) {
               const float in = entry[i] = max(largest((Vec3{inX[i], inY[i], inZ[i]} - front) * frontPace), 0);
               return in <= min(smallest((Vec3{outX[i], outY[i], outZ[i]} - rear) * rearPace), far);
             });
    }
  };
  struct Waiting {
    float distance;
    std::uint32_t height, place;  ///< items have height 0
  };

  /// Puts each 16 boxes in a node, and returns the nodes' boxes.
  std::vector<Bounds> addLevel(std::span<const Bounds> boxes);

  std::vector<std::vector<Node>> levels_;  ///< from the bottom
  std::vector<std::uint32_t> items_;
};

}  // namespace reimagine
