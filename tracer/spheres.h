// Exact spheres as Embree user geometry. Embree's own spheres are traced one ray at a time; these take whole packets.
#pragma once

#include <algorithm>
#include <span>

#include "tracer/body.h"

namespace reimagine {

class SphereSet {
 public:
  struct Entry {
    Vec3 centre;
    float radius;
    Colour tint;
    unsigned mask, body;
  };

  explicit SphereSet(std::span<const Body> bodies);

  bool empty() const { return entries_.empty(); }
  bool tintsShadows() const {
    return std::any_of(entries_.begin(), entries_.end(), [](const Entry& e) { return e.tint != Colour{}; });
  }
  /// Hits on the spheres report their body numbers, not `id`. The set must outlive `scene`.
  void addTo(const embree::Device& device, const embree::SceneHandle& scene, unsigned id);

 private:
  std::vector<Entry> entries_;
};

}  // namespace reimagine
