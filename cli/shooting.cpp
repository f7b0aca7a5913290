#include "cli/shooting.h"

#include <numeric>
#include <utility>

#include "cli/progress.h"
#include "cli/surprises.h"

namespace reimagine {
namespace {

/// The shots of a run in which no object was seen.
class EmptyShots {
 public:
  explicit EmptyShots(const Shots& shots) : shots_(shots) {}

  void add(int shot, const Scene& scene) {
    const std::scoped_lock lock(mutex_);
    if (count_++ > 0 && shot > first_) return;
    first_ = shot;
    cause_ = explainEmptiness(scene, shots_.settings.screen);
  }

  void report(Diagnostics& diagnostics) const {
    if (cause_.empty()) return;
    const std::string which = shots_.list.size() == 1 ? "the picture"
                                                      : fmt::format("{} of {} shots, the first in frame {}", count_,
                                                                    shots_.list.size(), shots_.list[first_].frame);
    diagnostics.note("no object is seen in {}: {}", which, cause_);
  }

 private:
  const Shots& shots_;
  std::mutex mutex_;
  int count_ = 0, first_ = 0;
  std::string cause_;
};

}  // namespace

SequenceCost shoot(const Shots& shots, const OpenedScene& scene, Destination& destination, Job& job) {
  // Some inputs are read frame by frame, so each pose can bring new warnings and new files to protect.
  const auto pose = [&](int k) {
    Scene posed = shots.list[k].pose();
    if (k == 0) noteSurprises(posed, shots.settings, job.diagnostics);
    scene.protectInputs(destination.pathOf(shots.list[k].frame));
    job.checkpoint();
    return posed;
  };
  std::vector<Picture> waiting;
  const auto write = [&](int k, const Picture& picture) {
    if (!shots.compose) return destination.write(shots.list[k].frame, picture);
    waiting.push_back(picture);
    if (waiting.size() == shots.perPicture)
      destination.write(shots.list[k].frame, shots.compose(std::exchange(waiting, {})));
  };
  EmptyShots empty(shots);
  const FrameSink sink{write, destination.isVideo() || shots.compose,
                       [&](int k, const Scene& posed) { empty.add(k, posed); }};

  std::vector<int> numbers(shots.list.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  Progress progress(job.console, numbers.size(), "frame");
  const SequenceCost cost =
      renderSequence({pose}, numbers, shots.settings, sink, [&](double share) { progress.advance(share); });
  destination.close();
  empty.report(job.diagnostics);
  return cost;
}

}  // namespace reimagine
