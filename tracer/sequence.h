// Renders many frames as a pipeline: while one is traced, the next is prepared and the last is written.
#pragma once

#include <span>

#include "model/animation.h"
#include "tracer/renderer.h"

namespace reimagine {

struct FrameSink {
  std::function<void(int frame, const Picture&)> write;
  bool inOrder = false;  ///< one frame at a time, as a video needs; otherwise from any thread, in any order
  /// Told, from any thread, of each frame in which no object is seen.
  std::function<void(int frame, const Scene&)> empty{};
};

/// Seconds summed over frames. Phases of different frames overlap, so the sum can exceed the time that passed.
struct SequenceCost {
  double pose = 0, prepare = 0, trace = 0, write = 0;
  RayCounts rays;
};

/// Every frame must have a camera. `progress` counts in frames.
SequenceCost renderSequence(const Animation& animation, std::span<const int> frames, const Settings& settings,
                            const FrameSink& sink, const ProgressCallback& progress = {});

}  // namespace reimagine
