#include "tracer/beam_tree.h"

#include <algorithm>

#include "base/parallel.h"
#include "tracer/box_tree.h"

namespace reimagine {
namespace {

struct Placed {
  std::array<float, 3> centre;
  std::uint32_t item;
};

/// Orders the items so that those of each node lie close together, by halving them along their longest axis.
void gatherNeighbours(std::span<Placed> items) {
  constexpr std::size_t kWorthATask = 8192;
  if (items.size() <= kLanes) return;
  std::size_t perChild = kLanes;
  while (perChild * kLanes < items.size()) perChild *= kLanes;
  const std::size_t half = (items.size() + perChild - 1) / perChild / 2 * perChild;

  Bounds centres;
  for (const auto& [centre, item] : items) centres.add(Vec3{centre[0], centre[1], centre[2]});
  const Vec3 extent = centres.extent();
  const int axis = extent.x == largest(extent) ? 0 : extent.y == largest(extent) ? 1 : 2;
  std::ranges::nth_element(items, items.begin() + static_cast<std::ptrdiff_t>(half), {},
                           [axis](const Placed& placed) { return placed.centre[axis]; });

  const auto orderHalf = [&](std::size_t k) { gatherNeighbours(k == 0 ? items.first(half) : items.subspan(half)); };
  if (items.size() >= kWorthATask) return parallelFor(2, orderHalf);
  orderHalf(0);
  orderHalf(1);
}

/// Puts each 16 boxes in a node, and replaces them by the box of that node.
std::vector<BeamNode> packLevel(std::vector<Bounds>& boxes) {
  std::vector<BeamNode> nodes((boxes.size() + kLanes - 1) / kLanes);
  std::vector<Bounds> above(nodes.size());
  for (std::size_t k = 0; k < boxes.size(); ++k) {
    BeamNode& node = nodes[k / kLanes];
    const auto lane = static_cast<int>(k % kLanes);
    node.sides[0].set(lane, boxes[k].low);
    node.sides[1].set(lane, boxes[k].high);
    node.used |= kLaneBit[lane];
    above[k / kLanes].enclose(boxes[k]);
  }
  boxes = std::move(above);
  return nodes;
}

}  // namespace

KERNEL Beam beamAround(const Rays& rays, Mask mask) {
  const Vec3 heading = rays.direction[firstLane(mask)];
  const auto signsOf = [](Vec3 v) {
    return Vec3{select(v.x < 0, -1.0F, 1.0F), select(v.y < 0, -1.0F, 1.0F), select(v.z < 0, -1.0F, 1.0F)};
  };
  const Vec3 ahead = signsOf(heading);
  mask &= lanesWhere([&](int i) { return smallest(signsOf(rays.direction[i]) * ahead) > 0; });

  const auto farthest = [mask](const Vec3s& points, Vec3 way) {
    const Vec3s along = lanesOf([&](int i) { return points[i] * way; });
    return Vec3{greatest(along.x, mask), greatest(along.y, mask), greatest(along.z, mask)} * way;
  };
  // The front runs a little fast and the rear a little slow, by more than rounding.
  const auto pace = [&](Vec3 way, float scale) {
    return splat(scale) / (farthest(rays.direction, way) + ahead * 1e-30F);
  };
  return {mask,
          {heading.x < 0, heading.y < 0, heading.z < 0},
          farthest(rays.origin, ahead),
          pace(ahead, 0.99999F),
          farthest(rays.origin, -ahead),
          pace(-ahead, 1.00001F)};
}

std::vector<std::uint32_t> orderOfNeighbours(std::span<const Bounds> boxes) {
  std::vector<Placed> items(boxes.size());
  for (std::uint32_t k = 0; k < boxes.size(); ++k) {
    const Vec3 centre = boxes[k].centre();
    items[k] = {{centre.x, centre.y, centre.z}, k};
  }
  gatherNeighbours(items);
  std::vector<std::uint32_t> order(items.size());
  std::ranges::transform(items, order.begin(), &Placed::item);
  return order;
}

std::vector<std::vector<BeamNode>> levelsOver(std::span<const Bounds> boxes, std::span<const std::uint32_t> order) {
  std::vector<Bounds> level(order.size());
  std::ranges::transform(order, level.begin(), [&](std::uint32_t k) { return BoxTree::padded(boxes[k]); });
  std::vector<std::vector<BeamNode>> levels;
  while (levels.empty() || level.size() > 1) levels.push_back(packLevel(level));
  return levels;
}

}  // namespace reimagine
