// Reads the values of options. Each refuses bad text with a message that shows what would do.
#pragma once

#include "base/text.h"
#include "files/archives/archive_tree.h"
#include "tracer/settings.h"

namespace reimagine {

struct FrameRange {
  int first = 1, last = 1, step = 1;
};

/// The `index`-th of `count` equal shares, from 1.
struct Shard {
  int index = 1, count = 1;
};

int parseWhole(std::string_view text, int least, int most);
double parseNumber(std::string_view text, double least, double most);
Screen parseSize(std::string_view text);
PixelAspect parseAspect(std::string_view text);
Vec3 parsePoint(std::string_view text);
FrameRange parseFrames(std::string_view text);
Shard parseShard(std::string_view text);
void parseAntiAliasing(std::string_view text, Settings& settings);
Path parseFolder(std::string_view text);
Path parseFile(std::string_view text);
/// `LEFT=RIGHT`. `example` shows the form in the message.
std::pair<std::string, std::string> parseAssignment(std::string_view text, std::string_view example);

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

Choices<Screen> presets();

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
