// Turns a batch of samples into colours, one depth of rays at a time.
#pragma once

#include "tracer/fog.h"
#include "tracer/media.h"
#include "tracer/samples.h"
#include "tracer/surfaces.h"

namespace reimagine {

/// The rays that go on from a packet's hits, either by reflection or through the surface.
struct alignas(64) Branch {
  Vec3s direction, share;
  Floats faded;
  Uints history, medium;
};

/// One thread's queues and scratch space for one World.
class Integrator {
 public:
  explicit Integrator(const World& world) : world_(world), fog_(world) {}

  /// The samples belong to grids of `side` x `side` in a pixel. Under depth of field, whole grids follow one another.
  void trace(std::span<SamplePacket> samples, int side);

  const RayCounts& counts() const { return counts_; }

 private:
  void startAtCamera(SamplePacket& samples, std::uint32_t firstSample, Paths& paths) const;
  void openLens(const SamplePacket& samples, int side, Paths& paths) const;
  void shade(Paths& paths, int depth);
  void shadeSurfaces(Paths& paths, int depth, Mask visible, Vec3s& colour);
  void roughen(const Paths& paths, Mask mask);
  void crossSurfaces(const Paths& paths, Mask mask, Floats& ratio, Uints& beyond);
  void markStraightPaths(const Paths& paths, Mask straight, Mask hole, Mask onSurface);
  void spawn(const Paths& from, const Branch& branch, Mask mask, bool through);
  void accumulate(const Paths& paths, int depth, const Vec3s& colour);

  const World& world_;
  FogTracer fog_;
  Media media_;
  std::span<SamplePacket> samples_;
  float spread_ = 0;  ///< how much wider the beam of a sample gets with each unit of distance
  alignas(64) Hits hits_{};
  Surfaces surfaces_{};
  /// Reflected and refracted rays wait apart, since each kind stays fairly coherent on its own.
  std::array<PathQueue, 2> current_, next_;
  RayCounts counts_;
};

}  // namespace reimagine
