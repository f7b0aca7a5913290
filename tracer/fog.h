// Takes rays through fog objects and the global fog.
#pragma once

#include "shading/fog.h"
#include "tracer/world.h"

namespace reimagine {

/// One thread's scratch space. It keeps its memory from packet to packet.
class FogTracer {
 public:
  explicit FogTracer(const World& world) : world_(world) {}

  /// Adds the colour of the fog that each path crosses before `distance`, and takes what it hides from the path's
  /// weight.
  void apply(Paths& paths, const Floats& distance, Vec3s& colour);

  /// For the lanes that the last call took through a fog object: how much that object is dithered. Otherwise 0.
  const Floats& dither() const { return dither_; }

 private:
  struct Crossing {
    std::uint32_t body, face;
    float distance, u, v;
  };
  /// A stretch of one ray inside a fog object.
  struct Visit {
    Stretch stretch;
    Crossing at;  ///< where the object's colour and length are looked up
  };

  void findCrossings(const Rays& rays);
  void findVisits(std::span<Crossing> crossings, Vec3 origin, Vec3 direction, float far);
  void cancelOverlaps();
  void addVeils(std::span<const Visit> visits, Vec3 origin, Vec3 direction);
  void addGlobalFog(const FogBank& bank, Stretch inside);

  const World& world_;
  std::array<std::vector<Crossing>, kLanes> crossings_;
  std::vector<Visit> visits_;  ///< by body
  std::vector<Veil> veils_;
  Floats dither_{};
};

}  // namespace reimagine
