// Output names such as `shot.####.png`.
#pragma once

#include "files/path.h"

namespace reimagine {

/// The last run of two or more # in the file's name stands for the frame number, padded with zeros to that width.
class FrameNames {
 public:
  explicit FrameNames(const Path& pattern);

  bool numbered() const { return digits_ > 0; }
  Path operator()(int frame) const;

 private:
  std::string before_, after_;
  std::size_t digits_ = 0;
};

}  // namespace reimagine
