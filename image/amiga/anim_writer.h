// Writes ANIM 5, as an Amiga plays it.
#pragma once

#include "files/output.h"
#include "image/amiga/amiga_header.h"
#include "image/amiga/bitplanes.h"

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

 private:
  /// The ANHD chunk of the next frame.
  Bytes frameHeader() const;
  void append(ByteSpan bytes);

  AtomicFile& file_;
  AmigaHeader header_;
  double jiffiesPerFrame_;            ///< at least 1
  std::array<Bitplanes, 2> buffers_;  ///< what a player holds: the last even frame and the last odd one
  int frames_ = 0;
  std::size_t size_ = 0;
};

}  // namespace reimagine
