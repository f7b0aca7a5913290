// Takes rays through fog objects and the global fog.
#pragma once

#include "tracer/surfaces.h"

namespace reimagine {

/// One thread's scratch space. It keeps its memory from packet to packet.
class FogTracer {
 public:
  explicit FogTracer(const World& world) : world_(world) {}

  /// Adds the colour of the fog that each path crosses before `distance`, and takes what it hides from the path's
  /// weight. A path's beam widens by `spread` for each unit.
  void apply(Paths& paths, const Floats& distance, float spread, Vec3s& colour);

  /// For the lanes that the last call took through a fog object: how much that object is dithered. Otherwise 0.
  const Floats& dither() const { return dither_; }
  bool metObject() const { return !visits_.empty(); }

 private:
  /// A fog object that some rays enter.
  struct Visit {
    float nearest;  ///< no ray enters it sooner
    std::uint32_t volume;
    std::uint32_t first, count;  ///< in `stretches_`
    Mask lanes;
  };
  /// A Veil in each lane. It has no length in those that miss it.
  struct Veils {
    Stretches stretch;
    Vec3s density, colour;
  };

  void findVisits(const Rays& rays);
  void addVeils(const Visit& visit, const Rays& rays, const Floats& travelled, float spread);
  Mask lanesHiddenFrom(float distance) const;
  void addVisibleVeils(Rays rays, const Floats& travelled, float spread);
  bool veilsAreInOrder() const;
  Haze mixVeils(int lane);

  const World& world_;
  std::vector<std::uint32_t> met_;
  std::vector<Stretches> stretches_;
  std::vector<Visit> visits_;
  std::vector<Veils> veils_;  ///< the global fog's is last
  std::vector<Veil> laneVeils_;
  VeilMixer mixer_;
  Floats dither_{};
};

}  // namespace reimagine
