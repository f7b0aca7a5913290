// Axis-aligned boxes.
#pragma once

#include <array>

#include "model/vec3.h"

namespace reimagine {

struct Bounds {
  Vec3 low = splat(kInfinity), high = splat(-kInfinity);

  bool empty() const { return !(low.x <= high.x); }
  Vec3 centre() const { return empty() ? Vec3{} : (low + high) / 2; }
  Vec3 extent() const { return empty() ? Vec3{} : high - low; }

  void add(Vec3 p, float radius = 0) {
    low = min(low, p - splat(radius));
    high = max(high, p + splat(radius));
  }

  void enclose(const Bounds& other) {
    low = min(low, other.low);
    high = max(high, other.high);
  }

  std::array<Vec3, 8> corners() const {
    std::array<Vec3, 8> all;
    for (int k = 0; k < 8; ++k) all[k] = {k & 1 ? high.x : low.x, k & 2 ? high.y : low.y, k & 4 ? high.z : low.z};
    return all;
  }
};

}  // namespace reimagine
