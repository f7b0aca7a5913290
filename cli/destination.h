// Where the frames of `render` and `convert` go: one picture, numbered pictures or a video.
#pragma once

#include "cli/scene_options.h"
#include "image/video/frame_names.h"
#include "image/video/video.h"

namespace reimagine {

class Destination {
 public:
  /// Makes the folder if it is missing, and refuses at once what could not be written.
  /// `scheme` holds unless the options name another mode.
  Destination(Path output, const OutputOptions& options, ColourScheme scheme = {});

  const Path& path() const { return path_; }
  Path pathOf(int frame) const { return names_(frame); }
  bool isNumbered() const { return names_.numbered(); }
  bool isVideo() const { return !pictures_; }
  bool isStill() const { return !isVideo() && !isNumbered(); }
  bool keepsExactValues() const { return pictures_ && pictures_->keepsExactValues(); }

  /// What becomes of a picture of this size.
  Screen written(const Screen& screen) const;

  /// `framesPerSecond` is the input's own.
  void open(const Screen& screen, double framesPerSecond, Job& job);
  /// A video's frames must come one at a time, in order. Others may come from any thread.
  void write(int frame, const Picture& picture);
  void close();

 private:
  Path path_;
  FrameNames names_;
  OutputOptions options_;
  ColourScheme scheme_;
  Screen screen_;
  std::optional<PictureWriter> pictures_;
  std::unique_ptr<VideoWriter> film_;
};

}  // namespace reimagine
