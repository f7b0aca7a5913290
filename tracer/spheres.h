// Exact spheres. Embree's own are traced one ray at a time; these take whole packets.
#pragma once

#include "shading/fog.h"
#include "tracer/beam_tree.h"
#include "tracer/body.h"
#include "tracer/box_tree.h"

namespace reimagine {

/// The part of a ray's line that is inside a sphere; at infinity if it misses. It works from the nearest approach,
/// which stays accurate when the sphere is small and far away.
inline Stretch insideSphere(Vec3 centre, float radius, Vec3 origin, Vec3 direction) {
  const Vec3 toCentre = centre - origin;
  const float nearest = dot(toCentre, direction);
  const Vec3 miss = toCentre - direction * nearest;
  const float chordSquared = square(radius) - dot(miss, miss);
  const float middle = select(chordSquared > 0, nearest, kInfinity), half = std::sqrt(max(chordSquared, 0));
  return {middle - half, middle + half};
}

class SphereSet {
 public:
  SphereSet() = default;
  explicit SphereSet(std::span<const Body> bodies);

  bool empty() const { return entries_.empty(); }

  /// Replaces each hit that a sphere in `mask` is nearer than.
  void intersect(const Rays& rays, unsigned mask, Hits& hits) const;
  /// A plain sphere dims `kept` at each crossing. Returns the rays that keep something.
  Mask attenuate(const Rays& rays, Vec3s& kept) const;

 private:
  struct Entry {
    Vec3 centre;
    float radius;
    Colour tint;
    unsigned mask, body;
  };

  template <class Test>
  void search(const Rays& rays, const Floats& far, const Mask& active, Test test) const;

  std::vector<Entry> entries_;
  BoxTree tree_;
  BeamTree<std::uint32_t> beamTree_;         ///< empty if there are only a few
  float widestStart_ = 0, widestAngle_ = 0;  ///< of a packet that goes as a beam
};

}  // namespace reimagine
