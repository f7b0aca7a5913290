// GIF, through giflib.
#pragma once

#include <functional>

#include "files/source.h"
#include "image/video/frame_reader.h"

struct GifFileType;

namespace reimagine {

/// Each frame is the whole screen as a viewer would show it.
FrameReaderPtr openGif(SourcePtr source, std::string file, Diagnostics& diagnostics);

/// Writes frames with one palette. Of each after the first, only what has changed is stored.
class GifEncoder {
 public:
  /// A GIF counts in hundredths of a second, and viewers slow down anything below two.
  static constexpr double kFastest = 50;

  GifEncoder(const Screen& screen, std::span<const Rgba8> palette, double framesPerSecond);
  GifEncoder(const GifEncoder&) = delete;
  GifEncoder& operator=(const GifEncoder&) = delete;

  /// Takes a palette entry for each pixel, and returns the file's next bytes.
  Bytes add(Bytes entries);
  /// The file's last bytes.
  Bytes finish();

 private:
  Screen screen_;
  double framesPerSecond_;
  int unchanged_;  ///< a spare entry that stands for "as before"; -1 if there is none
  long frames_ = 0;
  Bytes before_, pending_;
  std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_;
};

Bytes encodeGif(const Picture& picture);

}  // namespace reimagine
