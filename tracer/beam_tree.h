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
  int steps;

  void giveUp() { steps = -1; }
  bool isGivenUp() const { return steps < 0; }
};

/// Sixteen boxes side by side.
struct BeamNode {
  std::array<Vec3s, 2> sides;  ///< their low and high corners
  Mask used;

  /// The boxes that the beam meets before `far`, and where it enters them.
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

/// The numbers of the boxes, in an order where each aligned run of 16, of 256 and so on lies close together.
std::vector<std::uint32_t> orderOfNeighbours(std::span<const Bounds> boxes);
/// The nodes over the boxes in that order, from the bottom level to the root.
std::vector<std::vector<BeamNode>> levelsOver(std::span<const Bounds> boxes, std::span<const std::uint32_t> order);

/// Every node is full but the last of each level, so the tree needs no links.
template <class Item>
class BeamTree {
 public:
  BeamTree() = default;
  /// `makeItem(k)` gives what is in box k.
  template <class Make>
  BeamTree(std::span<const Bounds> boxes, Make makeItem) {
    const std::vector<std::uint32_t> order = orderOfNeighbours(boxes);
    levels_ = levelsOver(boxes, order);
    items_.reserve(order.size());
    for (const std::uint32_t k : order) items_.push_back(makeItem(k));
  }

  bool empty() const { return items_.empty(); }

  /// Calls `visit(item)` for each box that the beam meets, roughly nearest first. The tree must not be empty.
  template <class Visit>
  void walk(const Beam& beam, Allowance& left, Visit visit) const {
    std::array<Waiting, std::size_t{kMostLevels} * kLanes> waiting;
    waiting[0] = {0, static_cast<std::uint32_t>(levels_.size() - 1), 0};
    for (int count = 1; count > 0 && !left.isGivenUp();) {
      const Waiting node = waiting[--count];
      if (node.distance > left.distance) continue;
      Floats entry;
      const Mask met = levels_[node.level][node.place].meet(beam, left.distance, entry);
      left.steps -= std::popcount(met);
      const int before = count;
      forLanes(met, [&](int i) {
        const std::uint32_t child = node.place * kLanes + i;
        if (node.level == 0) {
          if (entry[i] <= left.distance) visit(items_[child]);
          return;
        }
        int k = count++;
        for (; k > before && waiting[k - 1].distance < entry[i]; --k) waiting[k] = waiting[k - 1];
        waiting[k] = {entry[i], node.level - 1, child};
      });
    }
  }

 private:
  static constexpr int kMostLevels = 8;

  struct Waiting {
    float distance;
    std::uint32_t level, place;
  };

  std::vector<std::vector<BeamNode>> levels_;
  std::vector<Item> items_;
};

}  // namespace reimagine
