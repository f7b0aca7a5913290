#include "tracer/sequence.h"

#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include "base/stopwatch.h"
#include "tracer/world.h"

namespace reimagine {
namespace {

struct Frame {
  int number = 0;
  std::shared_ptr<const World> world;
  Picture picture;
  SequenceCost cost;
};

/// Small frames have too few tiles for all cores, so more of them are in flight. Memory stays bounded either way.
std::size_t framesInFlight(const Screen& screen) {
  constexpr std::size_t kPixelsInFlight = 4 << 20;
  const std::size_t fitting = kPixelsInFlight / (static_cast<std::size_t>(screen.width) * screen.height);
  return std::clamp<std::size_t>(fitting, 2, tbb::this_task_arena::max_concurrency() + 1);
}

template <class Work>
void timed(double& seconds, Work work) {
  const Stopwatch stopwatch;
  work();
  seconds += stopwatch.seconds();
}

}  // namespace

SequenceCost renderSequence(const Animation& animation, std::span<const int> frames, const Settings& settings,
                            const FrameSink& sink, const ProgressCallback& progress) {
  using FramePtr = std::shared_ptr<Frame>;
  using enum tbb::filter_mode;
  SequenceCost total;
  std::optional<Renderer> renderer;
  timed(total.prepare, [&] { renderer.emplace(); });

  const auto prepare = [&](tbb::flow_control& flow) -> FramePtr {
    if (frames.empty()) {
      flow.stop();
      return nullptr;
    }
    auto frame = std::make_shared<Frame>();
    frame->number = frames.front();
    frames = frames.subspan(1);
    Scene scene;
    timed(frame->cost.pose, [&] { scene = animation.pose(frame->number); });
    timed(frame->cost.prepare, [&] { frame->world = renderer->prepare(std::move(scene), settings); });
    return frame;
  };
  const auto trace = [&](FramePtr frame) {
    timed(frame->cost.trace, [&] {
      Rendering rendering = render(*frame->world, progress);
      frame->picture = std::move(rendering.picture);
      frame->cost.rays = rendering.rays;
    });
    if (sink.empty && !frame->cost.rays.metObject) sink.empty(frame->number, frame->world->scene());
    frame->world.reset();
    return frame;
  };
  const auto write = [&](const FramePtr& frame) {
    timed(frame->cost.write, [&] { sink.write(frame->number, frame->picture); });
    return frame->cost;
  };
  const auto count = [&](const SequenceCost& cost) {
    total = {total.pose + cost.pose, total.prepare + cost.prepare, total.trace + cost.trace, total.write + cost.write,
             total.rays += cost.rays};
  };

  tbb::parallel_pipeline(
      framesInFlight(settings.screen),
      tbb::make_filter<void, FramePtr>(serial_in_order, prepare) &
          tbb::make_filter<FramePtr, FramePtr>(parallel, trace) &
          tbb::make_filter<FramePtr, SequenceCost>(sink.inOrder ? serial_in_order : parallel, write) &
          tbb::make_filter<SequenceCost, void>(serial_out_of_order, count));
  return total;
}

}  // namespace reimagine
