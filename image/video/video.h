// Writes frame sequences into one file: GIF, ANIM, MP4 or WebM.
#pragma once

#include <memory>

#include "image/picture_writer.h"

namespace reimagine {

class VideoWriter {
 public:
  virtual ~VideoWriter() = default;

  virtual void add(const Picture& frame) = 0;
  /// The file appears only now. A writer that is destroyed without this leaves nothing behind.
  virtual void finish() = 0;
};

bool isVideo(const Path& path);
/// Refuses a size that the format of `path` cannot hold.
void checkVideoSize(const Path& path, const Screen& screen);

std::unique_ptr<VideoWriter> openVideo(const Path& path, const Screen& screen, double framesPerSecond,
                                       const ColourScheme& scheme, Diagnostics& diagnostics);

}  // namespace reimagine
