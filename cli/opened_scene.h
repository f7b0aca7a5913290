// The steps that render, info and export share: load the inputs, choose the frames, settle the view.
#pragma once

#include "cli/commands.h"
#include "cli/scene_options.h"
#include "files/output.h"
#include "image/picture_writer.h"

namespace reimagine {

/// Loaded inputs, with the library that their animation may go on reading from.
class OpenedScene {
 public:
  /// Of `camera`, only what must come before a turntable is applied.
  OpenedScene(const SceneOptions& options, Job& job, const CameraRequest& camera = {});

  const Loaded& loaded() const { return loaded_; }
  const Animation& animation() const { return loaded_.animation; }

  /// Those of `--frames`, or all. Refuses frames that the animation does not have.
  const std::vector<int>& frames() const { return frames_; }
  /// For commands that take one frame: that of `--frames`, or the first.
  int singleFrame() const;

  void addInput(const Path& path) { library_.addInput(path); }
  /// Refuses an `output` that is one of the files read.
  void protectInputs(const Path& output) const;

 private:
  FileFinder finder_;
  Library library_;
  Loaded loaded_;
  std::vector<int> frames_;
  bool framesChosen_;
};

struct View {
  Settings settings;
  ColourScheme scheme{};  ///< of the `--like` picture, like the rate
  std::optional<double> framesPerSecond{};
};

View resolveView(const ViewOptions& options, Job& job);

}  // namespace reimagine
