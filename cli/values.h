// Reads the values of options. Each refuses bad text with a message that shows what would do.
#pragma once

#include "base/text.h"
#include "files/archives/archive_tree.h"
#include "model/framing.h"
#include "tracer/settings.h"

namespace reimagine {

struct FrameRange {
  int first = 1;
  std::optional<int> last{};  ///< without it, to the end
  int step = 1;
};

/// A side to look from, and what the user called it.
struct NamedBearing {
  std::string name;
  Bearing bearing;
};

/// The `index`-th of `count` equal shares, from 1.
struct Shard {
  int index = 1, count = 1;
};

int parseWhole(std::string_view text, int least, int most);
double parseNumber(std::string_view text, double least, double most);
/// A width alone gives a height of 0.
Screen parseSize(std::string_view text);
/// `size` with pixels of `aspect`. If it has no height, it takes the displayed shape of `before`.
Screen completed(Screen size, PixelAspect aspect, const Screen& before);
NamedBearing parseBearing(std::string_view text);
Background parseBackground(std::string_view text);
PixelAspect parseAspect(std::string_view text);
Vec3 parsePoint(std::string_view text);
std::vector<FrameRange> parseFrames(std::string_view text);
Shard parseShard(std::string_view text);
void parseAntiAliasing(std::string_view text, Settings& settings);
Path parseFolder(std::string_view text);
Path parseFile(std::string_view text);
/// `LEFT=RIGHT`. `example` shows the form in the message.
std::pair<std::string, std::string> parseAssignment(std::string_view text, std::string_view example);

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

Choices<Screen> presets();
Choices<Bearing> sides();

/// "a|b|c"
template <class Value>
std::string namesOf(const Choices<Value>& choices) {
  std::string names;
  for (const auto& choice : choices) names += (names.empty() ? "" : "|") + choice.first;
  return names;
}

template <class Value>
Value parseChoice(std::string_view text, const Choices<Value>& choices) {
  for (const auto& [name, value] : choices) {
    if (name == foldCase(text)) return value;
  }
  fail("give one of {}", namesOf(choices));
}

}  // namespace reimagine
