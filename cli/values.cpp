#include "cli/values.h"

#include <charconv>

#include "image/picture.h"

namespace reimagine {
namespace {

/// Numbers with the given separators between them. Later ones may be missing; anything else gives an empty list.
template <class Number>
std::vector<Number> numbersIn(std::string_view text, std::string_view separators) {
  std::vector<Number> numbers;
  for (const char *at = text.data(), *end = at + text.size();; ++at) {
    const auto [next, error] = std::from_chars(at, end, numbers.emplace_back());
    if (error != std::errc() || !std::isfinite(static_cast<double>(numbers.back()))) return {};
    if (next == end) return numbers;
    if (numbers.size() > separators.size() || std::tolower(*next) != separators[numbers.size() - 1]) return {};
    at = next;
  }
}

FrameRange parseRange(std::string text) {
  const std::size_t dash = text.find('-');
  const bool open =
      dash != std::string::npos && dash > 0 && (dash + 1 == text.size() || std::tolower(text[dash + 1]) == 'x');
  if (open) text.insert(dash + 1, text.substr(0, dash));
  const auto n = numbersIn<int>(text, "-x");
  if (n.empty() || n[0] < 0 || (n.size() == 3 && n[2] < 1))
    fail("give frames or ranges, such as 7, 1-50, 1-50x2 or 1,5,59-");
  if (n.size() > 1 && n[1] < n[0])
    fail("the range runs backwards; give the lower number first, as in {}-{}", n[1], n[0]);
  return {n[0], open ? std::nullopt : std::optional(n.size() > 1 ? n[1] : n[0]), n.size() > 2 ? n[2] : 1};
}

}  // namespace

int parseWhole(std::string_view text, int least, int most) {
  const auto n = numbersIn<int>(text, "");
  if (n.empty() || n[0] < least || n[0] > most) fail("give a whole number from {} to {}", least, most);
  return n[0];
}

double parseNumber(std::string_view text, double least, double most) {
  const auto n = numbersIn<double>(text, "");
  if (n.empty() || n[0] < least || n[0] > most) fail("give a number from {} to {}", least, most);
  return n[0];
}

Screen parseSize(std::string_view text) {
  constexpr std::string_view kTimes = "\u00D7";
  std::string plain = toUtf8(text);
  if (const std::size_t at = plain.find(kTimes); at != std::string::npos) plain.replace(at, kTimes.size(), "x");
  const auto n = numbersIn<long>(plain, "x");
  if (n.empty() || n[0] < 1 || n.back() < 1)
    fail("give a width and a height of at least 1, such as 960x700, or a width alone");
  checkPictureSize(n[0], n.size() > 1 ? n[1] : 1, "give a smaller size");
  return {static_cast<int>(n[0]), n.size() > 1 ? static_cast<int>(n[1]) : 0};
}

Screen completed(Screen size, PixelAspect aspect, const Screen& before) {
  size.aspect = aspect;
  if (size.height > 0) return size;
  const long height = std::max(std::lround(static_cast<float>(size.width) * aspect.ratio() * before.tallness()), 1L);
  checkPictureSize(size.width, height, "--size");
  return {size.width, static_cast<int>(height), aspect};
}

NamedBearing parseBearing(std::string_view text) {
  for (const auto& [name, bearing] : sides()) {
    if (name == foldCase(text)) return {name, bearing};
  }
  const auto n = numbersIn<float>(text, ",");
  if (n.size() != 2 || std::abs(n[0]) > 3600 || std::abs(n[1]) > 90)
    fail("give one of {}, or an azimuth and an elevation of -90 to 90 in degrees, such as 30,20", namesOf(sides()));
  return {fmt::format("{:g},{:g}", n[0], n[1]), {n[0], n[1]}};
}

Background parseBackground(std::string_view text) {
  const std::string word = foldCase(text);
  if (word == "transparent" || word == "white" || word == "black")
    return {word == "white" ? kWhite : Colour{}, word == "transparent"};
  const auto n = numbersIn<int>(text, ",,");
  if (n.size() != 3 || std::min({n[0], n[1], n[2]}) < 0 || std::max({n[0], n[1], n[2]}) > 255)
    fail("give red, green and blue from 0 to 255, such as 255,255,255, or white, black or transparent");
  return {{fromByte(n[0]), fromByte(n[1]), fromByte(n[2])}};
}

PixelAspect parseAspect(std::string_view text) {
  const auto n = numbersIn<int>(text, ":");
  if (n.size() != 2 || std::min(n[0], n[1]) < 1 || std::max(n[0], n[1]) > 255) {
    fail("give a pixel's width and height as whole numbers from 1 to 255, such as 6:7");
  }
  return {n[0], n[1]};
}

Vec3 parsePoint(std::string_view text) {
  const auto n = numbersIn<float>(text, ",,");
  if (n.size() != 3 || largest(abs(Vec3{n[0], n[1], n[2]})) > 1e9F) fail("give three coordinates, such as 0,-300,100");
  return {n[0], n[1], n[2]};
}

std::vector<FrameRange> parseFrames(std::string_view text) {
  std::vector<FrameRange> ranges;
  for (std::size_t start = 0, end = 0; end < text.size() || ranges.empty(); start = end + 1) {
    end = std::min(text.find(',', start), text.size());
    ranges.push_back(parseRange(std::string(text.substr(start, end - start))));
  }
  return ranges;
}

Shard parseShard(std::string_view text) {
  const auto n = numbersIn<int>(text, "/");
  if (n.size() != 2 || n[0] < 1 || n[0] > n[1]) fail("give K/N with K from 1 to N, such as 2/8");
  return {n[0], n[1]};
}

void parseAntiAliasing(std::string_view text, Settings& settings) {
  settings.adaptive = foldCase(text) == "adaptive";
  const auto n = settings.adaptive         ? std::vector{Settings().samplesPerSide}
                 : foldCase(text) == "off" ? std::vector{1}
                                           : numbersIn<int>(text, "");
  if (n.empty() || n[0] < 1 || n[0] > Settings::kMostSamplesPerSide) {
    fail("give off, adaptive, or a number of samples a side from 1 to {}", Settings::kMostSamplesPerSide);
  }
  settings.samplesPerSide = n[0];
}

Path parseFolder(std::string_view text) {
  if (!inputTree().isFolder(text)) fail("give a folder that exists");
  return text;
}

Path parseFile(std::string_view text) {
  if (!inputTree().isFile(text)) fail("give a file that exists");
  return text;
}

std::pair<std::string, std::string> parseAssignment(std::string_view text, std::string_view example) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals >= text.size() - 1) fail("give two parts joined by =, such as {}", example);
  return {std::string(text.substr(0, equals)), std::string(text.substr(equals + 1))};
}

Choices<Bearing> sides() {
  return {{"front", {0, 0}},  {"back", {180, 0}}, {"left", {-90, 0}},
          {"right", {90, 0}}, {"top", {0, 90}},   {"bottom", {0, -90}}};
}

Choices<Screen> presets() {
  // NTSC has the pixel aspects that Impulse's own pictures store, and PAL has Commodore's or Imagine 3's.
  return {{"ntsc", {320, 200, {6, 7}}},
          {"ntsc-lace", {320, 400, {12, 7}}},
          {"ntsc-hires", {640, 200, {3, 7}}},
          {"ntsc-hires-lace", {640, 400, {6, 7}}},
          {"pal", {320, 256, {1, 1}}},
          {"pal-lace", {320, 512, {2, 1}}},
          {"pal-hires", {640, 256, {1, 2}}},
          {"pal-hires-lace", {640, 512, {1, 1}}},
          {"imagine-pal", {320, 256, {11, 10}}},
          {"imagine-pal-overscan", {352, 282, {11, 10}}},
          {"imagine-pal-hires-lace", {640, 512, {11, 10}}},
          {"imagine-pal-hires-lace-overscan", {704, 564, {11, 10}}},
          {"1080p", {1920, 1080}},
          {"4k", {3840, 2160}}};
}

}  // namespace reimagine
