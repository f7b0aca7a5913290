// Which solids a ray is inside, so that it bends by the ratio of the indices on the two sides of a surface.
#pragma once

#include <cstdint>
#include <vector>

namespace reimagine {

/// A medium is a number that stands for a list of solids, the last entered first. The lists share their tails.
class Media {
 public:
  static constexpr std::uint32_t kAir = 0;

  struct Crossing {
    float ratio;           ///< the index that the ray leaves over the index that it enters
    std::uint32_t medium;  ///< beyond the surface
  };

  /// Forgets every medium but the air.
  void clear() { solids_.resize(1); }

  /// Takes a ray in `medium` through the surface of `body`. Where solids overlap, the last entered counts.
  /// `knownInside` is for a shape that can tell by itself, even if the ray started there.
  Crossing cross(std::uint32_t medium, std::uint32_t body, float index, bool knownInside) {
    const Solid innermost = solids_[medium];
    if (innermost.body == body) return {index / solids_[innermost.outer].index, innermost.outer};
    if (const std::uint32_t rest = without(medium, body); rest != medium) return {1, rest};
    if (knownInside) return {medium == kAir ? index : 1, medium};
    return {innermost.index / index, add({body, index, medium})};
  }

 private:
  struct Solid {
    std::uint32_t body;
    float index;
    std::uint32_t outer;
  };

  std::uint32_t add(Solid solid) {
    solids_.push_back(solid);
    return solids_.size() - 1;
  }

  std::uint32_t without(std::uint32_t medium, std::uint32_t body) {
    if (medium == kAir) return kAir;
    const Solid solid = solids_[medium];
    if (solid.body == body) return solid.outer;
    const std::uint32_t outer = without(solid.outer, body);
    return outer == solid.outer ? medium : add({solid.body, solid.index, outer});
  }

  std::vector<Solid> solids_{{~0U, 1, kAir}};
};

}  // namespace reimagine
