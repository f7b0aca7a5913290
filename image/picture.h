// A picture in memory.
#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "model/colour.h"
#include "model/screen.h"

namespace reimagine {

/// How a file stores colour.
enum class ColourMode { kTrue24, kHam6, kHam8, kTrue12, kIndexed };

/// Lets a vector grow without touching its memory.
template <class T>
struct LazyAllocator : std::allocator<T> {
  template <class U>
  void construct(U* /*place*/) {}
};

using Pixels = std::vector<Rgba8, LazyAllocator<Rgba8>>;

struct Picture {
  int width = 0, height = 0;
  PixelAspect aspect;
  Pixels pixels;  ///< top row first

  /// Premultiplied RGBA before clamping and rounding, for formats that can hold it. Usually empty.
  std::vector<std::array<float, 4>> exact;

  /// Whatever else a file holds that counts in a comparison, such as a depth channel, by its name.
  std::map<std::string, std::vector<float>> extras;

  ColourMode mode = ColourMode::kTrue24;  ///< of the file it came from
  std::vector<Rgba8> palette;    ///< of that file, if it has one for the whole picture; for HAM, the base colours
  bool formatHasAlpha = true;    ///< whether such a file could have said that a pixel is clear
  std::vector<bool> colourZero;  ///< where that file has palette entry 0 or its genlock bit; may be empty

  Picture() = default;
  explicit Picture(const Screen& screen)
      : width(screen.width),
        height(screen.height),
        aspect(screen.aspect),
        pixels(static_cast<std::size_t>(width) * height, Rgba8{}) {}

  /// For a caller that sets every pixel. The cost of fresh memory then falls on the threads that do so, in parallel.
  static Picture unset(const Screen& screen);

  Screen screen() const { return {width, height, aspect}; }
  Rgba8& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
  const Rgba8& at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
  bool hasAlpha() const {
    return std::any_of(pixels.begin(), pixels.end(), [](Rgba8 p) { return p.a != 255; }) ||
           std::any_of(exact.begin(), exact.end(), [](const auto& p) { return p[3] != 1; });
  }
};

/// For formats without alpha: the pixel laid over black. One that is masked out entirely shows its stored colour.
constexpr Rgba8 flattened(Rgba8 p) {
  return p.a == 255 || p.a == 0 ? Rgba8{p.r, p.g, p.b} : toRgba8(toColour(p) * fromByte(p.a));
}

/// The greatest difference in any channel.
inline int contrast(Rgba8 a, Rgba8 b) {
  return std::max(std::max(std::abs(a.r - b.r), std::abs(a.g - b.g)),
                  std::max(std::abs(a.b - b.b), std::abs(a.a - b.a)));
}

/// Premultiplied.
constexpr std::array<float, 4> toExact(Rgba8 p) {
  const Colour c = toColour(p) * fromByte(p.a);
  return {c.x, c.y, c.z, fromByte(p.a)};
}

/// Refuses a size that is empty or past the limits, naming `file`.
void checkPictureSize(long width, long height, std::string_view file);

/// Refuses a size that a file of so many bytes cannot hold, however well it is packed.
void checkSizeIsCredible(long width, long height, std::size_t bytes, std::string_view file);

/// The simplest whole ratio close to `ratio`, with neither side above 255.
PixelAspect nearestAspect(float ratio);

}  // namespace reimagine
