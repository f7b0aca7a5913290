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

Bounds boundsOf(const Vec3s& points, Mask mask) {
  return {{least(points.x, mask), least(points.y, mask), least(points.z, mask)},
          {greatest(points.x, mask), greatest(points.y, mask), greatest(points.z, mask)}};
}

}  // namespace

KERNEL Beam beamAround(const Rays& rays, Mask mask) {
  const Vec3 heading = rays.direction[firstLane(mask)];
  const bool x = heading.x < 0, y = heading.y < 0, z = heading.z < 0;
  mask &= lanesWhere([&](int i) {
    const Vec3 direction = rays.direction[i];
    return ((direction.x < 0) == x) & ((direction.y < 0) == y) & ((direction.z < 0) == z);
  });

  const auto forwards = [=](Vec3 up, Vec3 down) {
    return Vec3{select(x, down.x, up.x), select(y, down.y, up.y), select(z, down.z, up.z)};
  };
  const Bounds starts = boundsOf(rays.origin, mask), steps = boundsOf(rays.direction, mask);
  const Vec3 tiny = forwards(splat(1e-30F), splat(-1e-30F));
  // The front runs a little fast and the rear a little slow, by more than rounding.
  return {mask,
          {x, y, z},
          forwards(starts.high, starts.low),
          splat(0.99999F) / (forwards(steps.high, steps.low) + tiny),
          forwards(starts.low, starts.high),
          splat(1.00001F) / (forwards(steps.low, steps.high) + tiny)};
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
