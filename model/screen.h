// The shape of a picture.
#pragma once

namespace reimagine {

/// A pixel's width to its height.
struct PixelAspect {
  int x = 1, y = 1;

  float ratio() const { return static_cast<float>(x) / static_cast<float>(y); }
  bool operator==(const PixelAspect&) const = default;
};

struct Screen {
  /// That of a period picture, such as 320 x 200 pixels of 6:7.
  static constexpr float kPeriodTallness = 700.0F / 960;
  int width = 960, height = 700;
  PixelAspect aspect{};

  /// The picture's height as a share of its width, as displayed.
  float tallness() const { return static_cast<float>(height) / (static_cast<float>(width) * aspect.ratio()); }
};

}  // namespace reimagine
