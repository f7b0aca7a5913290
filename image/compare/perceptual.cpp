#include "image/compare/perceptual.h"

namespace reimagine {
namespace {

/// L*, a* and b* under D65.
Vec3 toLab(Rgba8 pixel) {
  const auto linear = [](float c) { return c <= 0.04045F ? c / 12.92F : std::pow((c + 0.055F) / 1.055F, 2.4F); };
  const Colour shown = toColour(pixel), light{linear(shown.x), linear(shown.y), linear(shown.z)};
  const auto response = [&](Vec3 weights) {
    const float share = dot(light, weights) / dot(kWhite, weights);
    return share > 0.008856F ? std::cbrt(share) : 7.787F * share + 16.0F / 116;
  };
  const float x = response({0.4124F, 0.3576F, 0.1805F}), y = response({0.2126F, 0.7152F, 0.0722F}),
              z = response({0.0193F, 0.1192F, 0.9505F});
  return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

}  // namespace

void markVisiblyDifferent(const Picture& a, const Picture& b, std::vector<bool>& marks) {
  constexpr float kJustNoticeable = 2.3F;
  std::vector<Vec3> differences(a.pixels.size());
  std::transform(a.pixels.begin(), a.pixels.end(), b.pixels.begin(), differences.begin(),
                 [](Rgba8 p, Rgba8 q) { return p == q ? Vec3{} : toLab(p) - toLab(q); });
  const auto at = [&](int x, int y) {
    return differences[static_cast<std::size_t>(std::clamp(y, 0, a.height - 1)) * a.width +
                       std::clamp(x, 0, a.width - 1)];
  };
  for (int y = 0; y < a.height; ++y) {
    for (int x = 0; x < a.width; ++x) {
      if (a.at(x, y) == b.at(x, y)) continue;
      Vec3 sum;
      for (int k = 0; k < 9; ++k) sum += at(x + k % 3 - 1, y + k / 3 - 1);
      if (length(sum / 9) > kJustNoticeable) marks[static_cast<std::size_t>(y) * a.width + x] = true;
    }
  }
}

}  // namespace reimagine
