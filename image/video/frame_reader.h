// An animation's pictures, one after another. Only a few are ever in memory.
#pragma once

#include <memory>
#include <optional>

#include "image/picture.h"

namespace reimagine {

class FrameReader {
 public:
  virtual ~FrameReader() = default;

  /// Nothing after the last. If the first is damaged it throws; later damage ends the animation with a warning.
  virtual std::optional<Picture> next() = 0;
  /// As far as the frames read so far tell; nothing if the file does not say.
  virtual std::optional<double> framesPerSecond() const { return std::nullopt; }
};

using FrameReaderPtr = std::unique_ptr<FrameReader>;

}  // namespace reimagine
