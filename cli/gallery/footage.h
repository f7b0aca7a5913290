// The frames of a picture, an animation or a sequence, counted first so that a few can be picked.
#pragma once

#include "cli/gallery/sitting.h"

namespace reimagine::gallery {

class Footage {
 public:
  /// Throws if the first frame of a single file cannot be read.
  Footage(std::span<const Path> files, Sitting& sitting);

  int count() const { return count_; }
  std::optional<double> framesPerSecond() const { return framesPerSecond_; }

  /// The frames with these rising indices. A file of a sequence that cannot be read is left out, with a warning.
  void visit(std::span<const int> indices, const std::function<void(int index, const Picture&)>& use) const;

 private:
  std::span<const Path> files_;
  Sitting& sitting_;
  int count_;
  std::optional<double> framesPerSecond_;
  Picture first_;  ///< of a single file
};

/// "320x256, HAM6"
std::string describeScreenMode(const Picture& picture);

}  // namespace reimagine::gallery
