#include "cli/opened_scene.h"

#include "image/video/picture_sequence.h"

namespace reimagine {
namespace {

constexpr int kTurntableFrames = 60;

Loaded loadWithTurntable(const SceneOptions& options, const CameraRequest& camera, Library& library) {
  Loaded loaded = load(options.load, library);
  Animation& animation = loaded.animation;
  if (camera.up) animation = stoodUp(animation, *camera.up);
  if (!options.turntable) return loaded;
  if (animation.count == 1) animation = held(animation, options.load.frameCount.value_or(kTurntableFrames));
  animation = onTurntable(animation, !camera.reframes());
  return loaded;
}

std::vector<int> chooseFrames(const Animation& animation, std::vector<FrameRange> ranges) {
  if (ranges.empty()) ranges.push_back({animation.first});
  std::set<int> frames;
  for (const FrameRange& range : ranges) {
    const int last = range.last.value_or(std::max(animation.last(), range.first));
    if (range.first < animation.first || last > animation.last()) {
      if (animation.count == 1) {
        fail("--frames: the input has only frame {}; give it more with --frame-count N, --turntable or --tod FILE",
             animation.first);
      }
      fail("--frames: the input has frames {}-{}; give frames among those", animation.first, animation.last());
    }
    for (long frame = range.first; frame <= last; frame += range.step) frames.insert(static_cast<int>(frame));
  }
  return {frames.begin(), frames.end()};
}

}  // namespace

OpenedScene::OpenedScene(const SceneOptions& options, Job& job, const CameraRequest& camera)
    : finder_(options.search, job.files),
      library_(finder_, job.diagnostics),
      loaded_(loadWithTurntable(options, camera, library_)),
      frames_(chooseFrames(loaded_.animation, options.frames)),
      framesChosen_(!options.frames.empty()) {}

int OpenedScene::singleFrame() const {
  if (framesChosen_ && frames_.size() > 1)
    fail("--frames: this command takes one frame, as in --frames {}", frames_.front());
  return frames_.front();
}

void OpenedScene::protectInputs(const Path& output) const {
  if (library_.isInput(output)) refuseToOverwrite(output);
}

View resolveView(const ViewOptions& options, Job& job) {
  View view{options.settings, {}};
  Screen& screen = view.settings.screen;
  if (options.like) {
    constexpr int kFramesForRate = 60;
    PictureSequence frames(job.files, *options.like, job.diagnostics);
    const Picture picture = frames.take().read();
    for (int k = 1; k < kFramesForRate && frames.upcoming(); ++k) frames.take();
    screen = picture.screen();
    view.scheme = {picture.mode, picture.palette};
    view.framesPerSecond = frames.framesPerSecond();
  }
  screen = options.preset.value_or(screen);
  if (options.size) screen = completed(*options.size, options.aspect.value_or(screen.aspect), screen);
  screen.aspect = options.aspect.value_or(screen.aspect);
  const CameraRequest& camera = options.camera;
  if (camera.position && camera.position == camera.lookAt)
    fail("--camera and --look-at are the same point; move one of them");
  if (camera.position && camera.bearing) fail("--camera and --view both place the camera; leave one out");
  return view;
}

}  // namespace reimagine
