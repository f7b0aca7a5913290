#include "image/compare/compare.h"

#include "image/codecs/oiio_bridge.h"
#include "image/compare/perceptual.h"

namespace reimagine {
namespace {

bool comparesAlpha(const Picture& a, const Picture& b) {
  return a.formatHasAlpha && b.formatHasAlpha && (a.hasAlpha() || b.hasAlpha());
}

/// With `keepAlpha`, the colour of a clear pixel does not count.
Picture comparable(const Picture& picture, bool keepAlpha) {
  Picture out(picture.screen());
  std::transform(picture.pixels.begin(), picture.pixels.end(), out.pixels.begin(), [keepAlpha](Rgba8 p) {
    return keepAlpha ? toRgba8(toColour(p) * fromByte(p.a), fromByte(p.a)) : flattened(p);
  });
  return out;
}

/// Each doubling of the error is an equal step along the ramp.
Colour heat(int error) {
  constexpr std::array<Colour, 5> kRamp{{{0, 0.25F, 1}, {0.7F, 0, 0.9F}, {1, 0, 0}, {1, 0.9F, 0}, {1, 1, 1}}};
  const float place = std::log2(static_cast<float>(error)) / 2;
  return mix(kRamp[static_cast<int>(place)], kRamp[static_cast<int>(place) + 1], fraction(place));
}

}  // namespace

Metrics measure(const Picture& picture, const Picture& reference, int tolerance) {
  const bool alpha = comparesAlpha(picture, reference);
  const Picture a = comparable(picture, alpha), b = comparable(reference, alpha);
  if (a.pixels == b.pixels) return {};
  Metrics metrics = oiio().measure(a, b, alpha ? 4 : 3, tolerance);
  metrics.visible = 100.0 * countVisiblyDifferent(a, b) / a.pixels.size();
  return metrics;
}

std::vector<std::string> breaches(const Metrics& m, const Thresholds& t) {
  std::vector<std::string> found;
  const bool others = t.largestError || t.meanError || t.leastPsnr || t.mostVisible;
  if ((t.tolerance || t.mostBeyond || !others) && m.beyond > t.mostBeyond.value_or(0)) {
    found.push_back(fmt::format("{:.3g}% of the pixels differ by more than {}", m.beyond, t.tolerance.value_or(0)));
  }
  if (t.largestError && m.largestError > *t.largestError)
    found.push_back(fmt::format("the largest error is above {}", *t.largestError));
  if (t.meanError && m.meanError > *t.meanError)
    found.push_back(fmt::format("the mean error is above {}", *t.meanError));
  if (t.leastPsnr && m.psnr < *t.leastPsnr) found.push_back(fmt::format("PSNR is below {} dB", *t.leastPsnr));
  if (t.mostVisible && m.visible > *t.mostVisible)
    found.push_back(fmt::format("more than {}% visibly differs", *t.mostVisible));
  return found;
}

Picture fitted(const Picture& picture, const Screen& screen) {
  const float stretch = picture.screen().tallness() / screen.tallness();
  const long rows = std::abs(stretch - 1) <= 0.02F ? screen.height : std::max(std::lround(stretch * screen.height), 1L);
  checkPictureSize(screen.width, rows, "the resized picture");
  const bool sameSize = picture.width == screen.width && picture.height == rows;
  const Picture scaled = sameSize ? picture : oiio().resize(picture, screen.width, static_cast<int>(rows));
  Picture out(screen);
  out.formatHasAlpha = picture.formatHasAlpha;
  for (int y = 0; y < screen.height; ++y) {
    const int from = y + (scaled.height - screen.height) / 2;
    if (from >= 0 && from < scaled.height) std::copy_n(&scaled.at(0, from), screen.width, &out.at(0, y));
  }
  return out;
}

Picture heatMap(const Picture& picture, const Picture& reference, int tolerance) {
  const bool alpha = comparesAlpha(picture, reference);
  const Picture a = comparable(picture, alpha), b = comparable(reference, alpha);
  Picture map(reference.screen());
  std::transform(a.pixels.begin(), a.pixels.end(), b.pixels.begin(), map.pixels.begin(), [&](Rgba8 ours, Rgba8 theirs) {
    const int error = contrast(ours, theirs);
    return toRgba8(error > tolerance ? heat(error) : splat(mean(toColour(theirs)) / 4));
  });
  return map;
}

}  // namespace reimagine
