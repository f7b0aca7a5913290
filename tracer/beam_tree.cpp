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

BeamTree::BeamTree(std::span<const Bounds> boxes) {
  if (boxes.empty()) return;
  std::vector<Placed> order(boxes.size());
  for (std::uint32_t k = 0; k < boxes.size(); ++k) {
    const Vec3 centre = boxes[k].centre();
    order[k] = {{centre.x, centre.y, centre.z}, k};
  }
  gatherNeighbours(order);

  std::vector<Bounds> level;
  level.reserve(boxes.size());
  items_.reserve(boxes.size());
  for (const Placed& placed : order) {
    items_.push_back(placed.item);
    level.push_back(BoxTree::padded(boxes[placed.item]));
  }
  do {
    level = addLevel(level);
  } while (level.size() > 1);
}

std::vector<Bounds> BeamTree::addLevel(std::span<const Bounds> boxes) {
  std::vector<Node>& nodes = levels_.emplace_back((boxes.size() + kLanes - 1) / kLanes);
  std::vector<Bounds> above(nodes.size());
  for (std::size_t k = 0; k < boxes.size(); ++k) {
    Node& node = nodes[k / kLanes];
    const auto lane = static_cast<int>(k % kLanes);
    node.sides[0].set(lane, boxes[k].low);
    node.sides[1].set(lane, boxes[k].high);
    node.used |= kLaneBit[lane];
    above[k / kLanes].add(boxes[k]);
  }
  return above;
}

}  // namespace reimagine
