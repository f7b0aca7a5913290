// A small BVH that a whole packet walks at once. It is for shapes that we test ourselves, in lanes: spheres and fogs.
// Through Embree's user geometry the calls would cost more than the tests.
#pragma once

#include <span>
#include <vector>

#include "model/bounds.h"
#include "tracer/rays.h"

namespace reimagine {

class BoxTree {
 public:
  BoxTree() = default;
  explicit BoxTree(std::span<const Bounds> boxes);

  /// Calls `visit(item)` once for each box that one of the `active` rays may meet before `far`, roughly nearest first.
  /// `visit` may shorten `far`, and take rays out of `active`.
  template <class Visit>
  void walk(const Rays& rays, const Floats& far, const Mask& active, Visit visit) const {
    if (nodes_.empty() || active == 0) return;
    const Vec3s pace = lanesOf([&](int i) { return paceOf(rays.direction[i]); });
    const Vec3 heading = rays.direction[firstLane(active)];
    std::array<std::uint32_t, 64> waiting;
    waiting[0] = 0;
    for (int count = 1; count > 0 && active != 0;) {
      const Node node = nodes_[waiting[--count]];
      const auto meets = [&](int i) { return meetsBox(node.box, rays.origin[i], pace[i], far[i]); };
      if ((active & lanesWhere(meets)) == 0) continue;
      for (std::uint32_t k = 0; k < node.items; ++k) visit(items_[node.first + k]);
      if (node.items > 0) continue;
      const std::uint32_t nearer = heading[node.axis] < 0 ? 1 : 0;
      waiting[count++] = node.first + 1 - nearer;
      waiting[count++] = node.first + nearer;
    }
  }

  /// `box`, grown by more than rounding can take from it.
  static Bounds padded(const Bounds& box) {
    const Vec3 room = (abs(box.centre()) + box.extent()) * 1e-5F + splat(1e-9F);
    return {box.low - room, box.high + room};
  }
  /// The distance for each unit along the axes.
  static Vec3 paceOf(Vec3 direction) { return splat(1) / (direction + splat(1e-30F)); }
  static bool meetsBox(const Bounds& box, Vec3 origin, Vec3 pace, float far) {
    const Vec3 a = (box.low - origin) * pace, b = (box.high - origin) * pace;
    return max(largest(min(a, b)), 0) * 0.9999F <= min(smallest(max(a, b)), far);
  }

 private:
  struct Node {
    Bounds box;
    std::uint32_t first;  ///< of its items, or of its two children if it has none
    std::uint16_t items, axis;
  };

  void split(std::uint32_t node, std::span<std::uint32_t> items, std::span<const Bounds> boxes);

  std::vector<Node> nodes_;
  std::vector<std::uint32_t> items_;
};

}  // namespace reimagine
