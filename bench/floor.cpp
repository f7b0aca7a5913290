// The linker sends the tracer's packet calls here (--wrap), so the renderer needs no hook for the benchmark.
#include "bench/floor.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/task_arena.h>

#include <cstring>

#include "base/stopwatch.h"
#include "loader/load.h"
#include "tracer/embree.h"
#include "tracer/renderer.h"

namespace reimagine::bench {
namespace {

/// One thread's packet calls. It plays them again whenever it holds as many as fit the processor's cache.
class Tape {
 public:
  template <class Packet, auto Trace>
  void record(const int* valid, int width, RTCScene scene, const embree::Context* context, bool coherent,
              const Packet& packet) {
    if (calls_.size() == kLength) play();
    Call& call = calls_.emplace_back();
    std::copy_n(valid, width, call.valid.begin());
    std::memcpy(&call.packet, &packet, sizeof(packet));
    call.scene = scene;
    call.coherent = coherent;
    call.query = *reinterpret_cast<const embree::Query*>(context);
    if (call.query.transmission) call.query.transmission = &transmission_;
    call.trace = [](Call& c) {
      embree::trace(Trace, c.valid.data(), c.scene, c.query.context, c.coherent, reinterpret_cast<Packet&>(c.packet));
    };
  }

  void play() {
    const embree::FlushToZero flushToZero;
    const Stopwatch stopwatch;
    for (Call& call : calls_) call.trace(call);
    seconds_ += stopwatch.seconds();
    calls_.clear();
  }

  double seconds() const { return seconds_; }

 private:
  static constexpr std::size_t kLength = 256;
  struct Call {
    RTCRayHit16 packet;  ///< the largest kind
    std::array<int, 16> valid;
    bool coherent;
    RTCScene scene;
    embree::Query query;
    void (*trace)(Call&);
  };
  Transmission transmission_;
  std::vector<Call> calls_;
  double seconds_ = 0;
};

/// Null except while recording. The wrapped calls have no other way to reach it.
tbb::enumerable_thread_specific<Tape>* tapes = nullptr;

template <class Visit>
void forEachWorld(const Path& scene, int frames, const Settings& settings, Visit visit) {
  Diagnostics diagnostics;
  FileFinder finder;
  Library library(finder, diagnostics);
  const Animation animation = load({{scene}, frames}, library).animation;
  Renderer renderer;
  for (int frame = 1; frame <= frames; ++frame) visit(*renderer.prepare(animation.pose(frame), settings));
}

}  // namespace

double tracingAlone(const Path& scene, int frames, const Settings& settings) {
  double seconds = 0;
  forEachWorld(scene, frames, settings, [&](const World& world) {
    const Stopwatch stopwatch;
    render(world);
    seconds += stopwatch.seconds();
  });
  return seconds;
}

double embreeAlone(const Path& scene, int frames, const Settings& settings) {
  tbb::enumerable_thread_specific<Tape> recording;
  forEachWorld(scene, frames, settings, [&](const World& world) {
    tapes = &recording;
    render(world);
    tapes = nullptr;
    for (Tape& tape : recording) tape.play();
  });
  double seconds = 0;
  for (const Tape& tape : recording) seconds += tape.seconds();
  return seconds / tbb::this_task_arena::max_concurrency();
}

#define WRAP(name, Packet, width)                                                                                   \
  extern "C" decltype(name) __real_##name;                                                                          \
  extern "C" void __wrap_##name(const int* valid, RTCScene scene, void* third, void* fourth) {                      \
    const auto call = embree::takeApart<Packet>(__real_##name, third, fourth);                                      \
    if (tapes)                                                                                                      \
      tapes->local().record<Packet, __real_##name>(valid, width, scene, call.context, call.coherent, *call.packet); \
    embree::trace(__real_##name, valid, scene, *call.context, call.coherent, *call.packet);                         \
  }

WRAP(rtcIntersect4, RTCRayHit4, 4)
WRAP(rtcIntersect8, RTCRayHit8, 8)
WRAP(rtcIntersect16, RTCRayHit16, 16)
WRAP(rtcOccluded4, RTCRay4, 4)
WRAP(rtcOccluded8, RTCRay8, 8)
WRAP(rtcOccluded16, RTCRay16, 16)

}  // namespace reimagine::bench
