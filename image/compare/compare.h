// Measures how a picture differs from a reference.
#pragma once

#include <optional>
#include <string>

#include "image/picture.h"

namespace reimagine {

/// Errors are in levels of 0..255, with fractions where a file is finer, and shares in percent of the pixels.
struct Metrics {
  double largestError = 0, meanError = 0;
  double psnr = kInfinity;  ///< in dB
  double changed = 0;       ///< the share of pixels that differ at all
  double beyond = 0;        ///< the part of those with a channel beyond the tolerance
  double visible = 0;       ///< the part of those that looks different: see perceptual.h
  std::string unmatched;    ///< what differs beyond colour and alpha: "channel Z"
  std::string uncounted;    ///< what differs but does not count
};

/// With none given, any difference counts. `mostBeyond` is 0 unless only thresholds without a tolerance are given.
struct Thresholds {
  std::optional<double> tolerance{}, mostBeyond{}, largestError{}, meanError{}, leastPsnr{}, mostVisible{};
};

/// Both must have the same size. Colours are premultiplied, and alpha counts if both formats could hold it. A NaN is
/// 255 levels from any number.
Metrics measure(const Picture& picture, const Picture& reference, double tolerance);

/// The thresholds that `metrics` pass beyond, each in words. Empty if the pictures count as the same.
std::vector<std::string> breaches(const Metrics& metrics, const Thresholds& thresholds);

/// `picture` on the pixels of `screen`. The widths are made to agree, as they are for two renders of one scene; if the
/// displayed shapes then differ by more than 2%, the top and bottom are cropped, or padded with black.
Picture fitted(const Picture& picture, const Screen& screen);

/// The reference in dim grey, with errors beyond the tolerance from blue through red and yellow to white.
Picture heatMap(const Picture& picture, const Picture& reference, double tolerance);

}  // namespace reimagine
