// A progress bar with the time remaining, shown on a terminal only.
#pragma once

#include "base/stopwatch.h"
#include "cli/console.h"

namespace reimagine {

class Progress {
 public:
  /// `unit` names what `total` counts: "frame".
  Progress(Console& console, std::size_t total, std::string_view unit)
      : console_(console), total_(total), unit_(unit) {}
  ~Progress() { console_.status(""); }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// From any thread.
  void advance(double units);

 private:
  Console& console_;
  std::size_t total_;
  std::string_view unit_;
  Stopwatch stopwatch_;
  std::mutex mutex_;
  double done_ = 0, shownAt_ = 0;
};

/// "[#####     ]  50%  frame 13 of 25  0:42 left"
std::string progressLine(double done, std::size_t total, std::string_view unit, double seconds);

}  // namespace reimagine
