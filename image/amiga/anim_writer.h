// Writes ANIM 5, as an Amiga plays it.
#pragma once

#include "files/output.h"
#include "image/picture.h"

namespace reimagine {

class AnimWriter {
 public:
  /// `mode` is indexed, HAM6 or HAM8. An indexed one gets the fewest planes that `palette` needs.
  AnimWriter(AtomicFile& file, const Screen& screen, double framesPerSecond, ColourMode mode,
             std::vector<Rgba8> palette);

  /// A palette entry or a HAM value for each pixel, top row first.
  void add(std::span<const std::uint8_t> values);
  /// Completes the FORM. It does not commit the file.
  void finish();
};

}  // namespace reimagine
