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
  const auto n = numbersIn<long>(text, "x");
  if (n.size() != 2 || n[0] < 1 || n[1] < 1) fail("give a width and a height of at least 1, such as 960x700");
  checkPictureSize(n[0], n[1], "give a smaller size");
  return {static_cast<int>(n[0]), static_cast<int>(n[1])};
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

FrameRange parseFrames(std::string_view text) {
  const auto n = numbersIn<int>(text, "-x");
  if (n.empty() || n[0] < 0 || (n.size() == 3 && n[2] < 1)) fail("give a frame or a range, such as 7, 1-50 or 1-50x2");
  if (n.size() > 1 && n[1] < n[0])
    fail("the range runs backwards; give the lower number first, as in {}-{}", n[1], n[0]);
  return {n[0], n.size() > 1 ? n[1] : n[0], n.size() > 2 ? n[2] : 1};
}

Shard parseShard(std::string_view text) {
  const auto n = numbersIn<int>(text, "/");
  if (n.size() != 2 || n[0] < 1 || n[0] > n[1]) fail("give K/N with K from 1 to N, such as 2/8");
  return {n[0], n[1]};
}

void parseAntiAliasing(std::string_view text, Settings& settings) {
  settings.adaptive = text == "adaptive";
  const auto n = settings.adaptive ? std::vector{Settings().samplesPerSide}
                 : text == "off"   ? std::vector{1}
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
