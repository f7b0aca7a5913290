#include "image/picture.h"

#include <sys/mman.h>

#include <memory>

#include "base/diagnostics.h"
#include "base/limits.h"

namespace reimagine {
namespace {

/// Threads that fill a picture otherwise wait for each other at every fresh page. The system may say no.
void askForHugePages(void* memory, std::size_t size) {
  constexpr std::size_t kHugePage = 2 << 20;
  if (std::align(kHugePage, kHugePage, memory, size)) ::madvise(memory, size / kHugePage * kHugePage, MADV_HUGEPAGE);
}

}  // namespace

Picture Picture::unset(const Screen& screen) {
  Picture picture;
  picture.width = screen.width;
  picture.height = screen.height;
  picture.aspect = screen.aspect;
  picture.pixels.resize(static_cast<std::size_t>(screen.width) * screen.height);
  askForHugePages(picture.pixels.data(), picture.pixels.size() * sizeof(Rgba8));
  return picture;
}

void checkPictureSize(long width, long height, std::string_view file) {
  if (width < 1 || height < 1) fail("{}: a picture of {}x{} has no pixels", file, width, height);
  if (std::max(width, height) > limits::kPictureSide ||
      static_cast<std::size_t>(width * height) > limits::kPicturePixels) {
    fail<LimitError>("{}: {}x{} is past the limit of {} pixels a side and {} in all", file, width, height,
                     limits::kPictureSide, limits::kPicturePixels);
  }
}

void checkSizeIsCredible(long width, long height, std::size_t bytes, std::string_view file) {
  constexpr std::size_t kMostPixelsPerByte = 1 << 14;
  if (static_cast<std::size_t>(width * height) > (bytes + 1024) * kMostPixelsPerByte)
    fail("{}: it claims {}x{} pixels, which {} bytes cannot hold", file, width, height, bytes);
}

PixelAspect nearestAspect(float ratio) {
  PixelAspect best;
  if (!(ratio > 0 && ratio < 255)) return best;
  for (int y = 1; y <= 255; ++y) {
    const PixelAspect next{std::clamp(static_cast<int>(std::lround(ratio * y)), 1, 255), y};
    if (std::abs(next.ratio() - ratio) < std::abs(best.ratio() - ratio) - 2e-4F) best = next;
  }
  return best;
}

}  // namespace reimagine
