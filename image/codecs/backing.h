// For codings in which a few bytes can fill a picture of any size.
#pragma once

#include "base/diagnostics.h"
#include "base/limits.h"
#include "model/screen.h"

namespace reimagine {

/// Refuses a size that no real file of so few `bytes` has, before it is allocated.
inline void checkPixelsBacked(const Screen& screen, std::size_t bytes, std::string_view file) {
  if (static_cast<std::size_t>(screen.width) * screen.height > limits::kFreePixels + bytes * limits::kPixelsPerByte) {
    fail<LimitError>("{}: {}x{} pixels from {} bytes is past the limit of {} pixels, and {} more for each byte", file,
                     screen.width, screen.height, bytes, limits::kFreePixels, limits::kPixelsPerByte);
  }
}

}  // namespace reimagine
