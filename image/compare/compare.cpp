#include "image/compare/compare.h"

#include "image/codecs/oiio_bridge.h"
#include "image/compare/perceptual.h"

namespace reimagine {
namespace {

/// Two pictures of one size, each at its own precision.
class PixelPairs {
 public:
  PixelPairs(const Picture& a, const Picture& b)
      : a_(a),
        b_(b),
        anyAlpha_(a.hasAlpha() || b.hasAlpha()),
        alpha_(anyAlpha_ && a.formatHasAlpha && b.formatHasAlpha) {}

  int channels() const { return alpha_ ? 4 : 3; }
  bool dropsAlpha() const { return anyAlpha_ && !alpha_; }

  /// In levels, for each channel.
  std::array<double, 4> errorsAt(std::size_t k) const {
    std::array<double, 4> errors{};
    if (a_.exact.empty() && b_.exact.empty() && a_.pixels[k] == b_.pixels[k]) return errors;
    const auto ours = sample(a_, k), theirs = sample(b_, k);
    for (int c = 0; c < channels(); ++c) errors[c] = errorBetween(ours[c], theirs[c]);
    return errors;
  }

  /// As they look before a grey.
  std::pair<Picture, Picture> shownOver(float grey) const {
    const auto show = [&](const Picture& picture) {
      Picture out(picture.screen());
      for (std::size_t k = 0; k < out.pixels.size(); ++k) {
        const auto [r, g, b, alpha] = sample(picture, k);
        out.pixels[k] = toRgba8(Colour{r, g, b} + splat(alpha_ ? grey * (1 - alpha) : 0));
      }
      return out;
    };
    return {show(a_), show(b_)};
  }

 private:
  std::array<float, 4> sample(const Picture& picture, std::size_t k) const {
    return !picture.exact.empty() ? picture.exact[k]
                                  : toExact(alpha_ ? picture.pixels[k] : flattened(picture.pixels[k]));
  }

  static double errorBetween(float a, float b) {
    if (a == b || (std::isnan(a) && std::isnan(b))) return 0;
    const double error = std::abs(static_cast<double>(a) - b) * 255, whole = std::round(error);
    return !std::isfinite(error) ? 255 : whole >= 1 && std::abs(error - whole) < 1e-4 ? whole : error;
  }

  const Picture &a_, &b_;
  bool anyAlpha_, alpha_;
};

/// The name of the first of the extras that the two do not share.
std::string unmatchedExtra(const Picture& a, const Picture& b) {
  const auto same = [](float x, float y) { return x == y || (std::isnan(x) && std::isnan(y)); };
  for (const auto& [one, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    for (const auto& [name, values] : one->extras) {
      const auto match = other->extras.find(name);
      const bool blank = std::all_of(values.begin(), values.end(), [](float v) { return v == 0; });
      if (match == other->extras.end()
              ? !blank
              : !std::equal(values.begin(), values.end(), match->second.begin(), match->second.end(), same))
        return name;
    }
  }
  return "";
}

/// Each doubling of the error is an equal step along the ramp.
Colour heat(double error) {
  constexpr std::array<Colour, 5> kRamp{{{0, 0.25F, 1}, {0.7F, 0, 0.9F}, {1, 0, 0}, {1, 0.9F, 0}, {1, 1, 1}}};
  const float place = std::log2(static_cast<float>(std::clamp(error, 1.0, 255.0))) / 2;
  return mix(kRamp[static_cast<int>(place)], kRamp[static_cast<int>(place) + 1], fraction(place));
}

}  // namespace

Metrics measure(const Picture& picture, const Picture& reference, double tolerance) {
  const PixelPairs pairs(picture, reference);
  const auto count = static_cast<double>(picture.pixels.size());
  Metrics metrics;
  double squares = 0;
  for (std::size_t k = 0; k < picture.pixels.size(); ++k) {
    const std::array errors = pairs.errorsAt(k);
    const double worst = *std::max_element(errors.begin(), errors.end());
    if (worst == 0) continue;
    for (const double error : errors) metrics.meanError += error, squares += error * error;
    metrics.largestError = std::max(metrics.largestError, worst);
    metrics.changed += 1;
    metrics.beyond += worst > tolerance ? 1 : 0;
  }
  metrics.unmatched = unmatchedExtra(picture, reference);
  if (pairs.dropsAlpha()) metrics.uncounted = "alpha, which only one of the formats has";
  if (metrics.changed == 0) {
    if (!pairs.dropsAlpha() && picture.pixels != reference.pixels) metrics.uncounted = "the colour under clear pixels";
    return metrics;
  }

  // A difference in alpha shows before black, or else before white.
  std::vector<bool> visible(picture.pixels.size());
  for (int grey = 0; grey <= pairs.channels() - 3; ++grey) {
    const auto [a, b] = pairs.shownOver(static_cast<float>(grey));
    markVisiblyDifferent(a, b, visible);
  }
  metrics.visible = static_cast<double>(std::count(visible.begin(), visible.end(), true));
  for (double* share : {&metrics.changed, &metrics.beyond, &metrics.visible}) *share = 100 * *share / count;
  metrics.meanError /= count * pairs.channels();
  metrics.psnr = 10 * std::log10(255.0 * 255 * count * pairs.channels() / squares);
  return metrics;
}

std::vector<std::string> breaches(const Metrics& m, const Thresholds& t) {
  std::vector<std::string> found;
  if (!m.unmatched.empty()) found.push_back("they differ in their " + m.unmatched);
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
  if (sameSize && rows == screen.height) return picture;
  const Picture scaled = sameSize ? picture : oiio().resize(picture, screen.width, static_cast<int>(rows));
  Picture out(screen);
  out.formatHasAlpha = picture.formatHasAlpha;
  if (!scaled.exact.empty()) out.exact.assign(out.pixels.size(), {0, 0, 0, 1});
  const std::size_t width = screen.width;
  for (int y = 0; y < screen.height; ++y) {
    const int from = y + (scaled.height - screen.height) / 2;
    if (from < 0 || from >= scaled.height) continue;
    std::copy_n(&scaled.at(0, from), width, &out.at(0, y));
    if (!scaled.exact.empty()) std::copy_n(&scaled.exact[from * width], width, &out.exact[y * width]);
  }
  return out;
}

Picture heatMap(const Picture& picture, const Picture& reference, double tolerance) {
  const PixelPairs pairs(picture, reference);
  Picture map(reference.screen());
  for (std::size_t k = 0; k < map.pixels.size(); ++k) {
    const std::array errors = pairs.errorsAt(k);
    const double error = *std::max_element(errors.begin(), errors.end());
    map.pixels[k] =
        toRgba8(error > tolerance ? heat(error) : splat(mean(toColour(flattened(reference.pixels[k]))) / 4));
  }
  return map;
}

}  // namespace reimagine
