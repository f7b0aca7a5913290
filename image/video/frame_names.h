// Names such as `shot.####.png` and `shot.%04d.png`.
#pragma once

#include <optional>

#include "files/path.h"

namespace reimagine {

/// The last run of two or more # in the file's name stands for the frame number, padded with zeros to that width. So
/// does printf's `%04d` or `%d`.
class FrameNames {
 public:
  explicit FrameNames(const Path& pattern);

  /// The pattern that `file` would be a frame of: its last number is the frame's. Nothing if it has no number.
  static std::optional<FrameNames> behind(const Path& file);

  bool numbered() const { return digits_ > 0; }
  Path operator()(int frame) const;
  /// Nothing if `file` has another name. Letter case and padding do not count.
  std::optional<int> numberOf(const Path& file) const;
  /// With four #, whatever its padding.
  std::string pattern() const { return before_ + "####" + after_; }

 private:
  std::string before_, after_;
  std::size_t digits_ = 0;
};

}  // namespace reimagine
