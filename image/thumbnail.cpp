#include "image/thumbnail.h"

#include <cmath>

namespace reimagine {
namespace {

/// Visits the old pixels of a row or column that lie under new pixel `k`, with the share of it that each covers.
template <class Visit>
void forEachCovered(long k, long oldCount, long newCount, Visit visit) {
  const long start = k * oldCount, end = start + oldCount;
  for (long old = start / newCount; old * newCount < end; ++old) {
    const long overlap = std::min(end, (old + 1) * newCount) - std::max(start, old * newCount);
    visit(static_cast<int>(old), static_cast<float>(overlap) / static_cast<float>(oldCount));
  }
}

}  // namespace

Screen fittedInto(const Screen& screen, const Screen& box) {
  const double tallness = screen.tallness(), width = std::min<double>(box.width, box.height / tallness);
  const auto whole = [](double length) { return std::max(static_cast<int>(std::lround(length)), 1); };
  return {whole(width), whole(width * tallness)};
}

Picture areaScaled(const Picture& picture, const Screen& screen) {
  Picture scaled(screen);
  for (int y = 0; y < screen.height; ++y) {
    for (int x = 0; x < screen.width; ++x) {
      Colour sum;
      float alpha = 0;
      forEachCovered(y, picture.height, screen.height, [&](int row, float down) {
        forEachCovered(x, picture.width, screen.width, [&](int column, float across) {
          const Rgba8 pixel = picture.at(column, row);
          const float weight = down * across * fromByte(pixel.a);
          sum += toColour(pixel) * weight;
          alpha += weight;
        });
      });
      scaled.at(x, y) = toRgba8(alpha > 0 ? sum / alpha : sum);
      scaled.at(x, y).a = static_cast<std::uint8_t>(std::lround(255 * std::min(alpha, 1.0F)));
    }
  }
  return scaled;
}

}  // namespace reimagine
