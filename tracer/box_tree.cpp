#include "tracer/box_tree.h"

#include <algorithm>
#include <numeric>

namespace reimagine {

BoxTree::BoxTree(std::span<const Bounds> boxes) : nodes_(boxes.empty() ? 0 : 1), items_(boxes.size()) {
  std::iota(items_.begin(), items_.end(), 0);
  if (!boxes.empty()) split(0, items_, boxes);
}

/// In halves along the longest axis, so the depth is at most 32.
void BoxTree::split(std::uint32_t node, std::span<std::uint32_t> items, std::span<const Bounds> boxes) {
  constexpr std::size_t kLeafItems = 2;
  Bounds all, centres;
  for (const std::uint32_t item : items) {
    all.enclose(boxes[item]);
    centres.add(boxes[item].centre());
  }
  if (items.size() <= kLeafItems) {
    nodes_[node] = {padded(all), static_cast<std::uint32_t>(items.data() - items_.data()),
                    static_cast<std::uint16_t>(items.size()), 0};
    return;
  }
  const Vec3 extent = centres.extent();
  const std::uint16_t axis = extent.x == largest(extent) ? 0 : extent.y == largest(extent) ? 1 : 2;
  const auto half = std::ssize(items) / 2;
  std::nth_element(items.begin(), items.begin() + half, items.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return boxes[a].centre()[axis] < boxes[b].centre()[axis]; });
  const auto children = static_cast<std::uint32_t>(nodes_.size());
  nodes_.resize(children + 2);
  nodes_[node] = {padded(all), children, 0, axis};
  split(children, items.first(half), boxes);
  split(children + 1, items.subspan(half), boxes);
}

}  // namespace reimagine
