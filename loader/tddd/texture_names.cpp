#include "loader/tddd/texture_names.h"

#include <fmt/format.h>

#include "base/text.h"
#include "loader/file_finder.h"

namespace reimagine::tddd {
namespace {

/// Slots by kind, in order. A colour counts by its first slot.
struct SlotKinds {
  std::vector<std::size_t> colours, lengths, numbers;

  explicit SlotKinds(const SlotFlags& flags) {
    constexpr int kColourBits = 7, kLength = 8, kUnused = 16 | 32;
    for (std::size_t k = 0; k < flags.size(); ++k) {
      const auto isChannel = [&](int channel) { return (flags[k + channel] & kColourBits) == 1 << channel; };
      if (k + 2 < flags.size() && isChannel(0) && isChannel(1) && isChannel(2)) {
        colours.push_back(k);
        k += 2;
      } else if ((flags[k] & kUnused) == 0) {
        (flags[k] & kLength ? lengths : numbers).push_back(k);
      }
    }
  }

  /// `kept` gets the slots that stay where they are.
  explicit SlotKinds(std::string_view layout, std::vector<std::size_t>& kept) {
    std::size_t slot = 0;
    for (const char letter : layout) {
      (letter == 'C' ? colours : letter == 'L' ? lengths : letter == 'N' ? numbers : kept).push_back(slot);
      slot += letter == 'C' ? 3 : 1;
    }
  }
};

/// A colour that the file lacks is off. If it has too few lengths the last serves for the rest, and if it flags none
/// they are its first numbers.
void rearrange(std::string_view layout, const SlotFlags& flags, Texture& texture) {
  std::vector<std::size_t> kept;
  const SlotKinds wanted(layout, kept);
  SlotKinds found(flags);
  for (const std::size_t slot : kept) {
    std::erase(found.lengths, slot);
    std::erase(found.numbers, slot);
  }
  if (found.lengths.empty()) {
    const auto end = found.numbers.begin() + std::min(std::ssize(wanted.lengths), std::ssize(found.numbers));
    found.lengths.assign(found.numbers.begin(), end);
    found.numbers.erase(found.numbers.begin(), end);
  }
  const auto stored = texture.parameters;
  auto& slots = texture.parameters;
  for (std::size_t k = 0; k < wanted.colours.size(); ++k) {
    for (std::size_t c = 0; c < 3; ++c)
      slots[wanted.colours[k] + c] = k < found.colours.size() ? stored[found.colours[k] + c] : -1;
  }
  for (std::size_t k = 0; k < wanted.lengths.size(); ++k)
    slots[wanted.lengths[k]] = found.lengths.empty() ? 0 : stored[found.lengths[std::min(k, found.lengths.size() - 1)]];
  for (std::size_t k = 0; k < wanted.numbers.size(); ++k)
    slots[wanted.numbers[k]] = k < found.numbers.size() ? stored[found.numbers[k]] : 0;
}

bool isNamesake(std::string_view layout, const SlotFlags& flags) {
  if (!layout.starts_with('=') || flags == SlotFlags{}) return false;
  std::vector<std::size_t> kept;
  const SlotKinds wanted(layout.substr(1), kept), found(flags);
  return found.colours != wanted.colours || (!wanted.lengths.empty() && found.lengths != wanted.lengths);
}

Pattern patternNamed(const std::string& file) {
  const std::string stem = foldCase(file.substr(0, file.rfind('.')));
  if (stem.empty() || stem.find(' ') != std::string::npos) return Pattern::unknown;
  for (std::size_t k = 0; k < kPatterns.size(); ++k) {
    if (foldCase(fmt::format(" {} ", kPatterns[k].names)).find(' ' + stem + ' ') != std::string::npos)
      return static_cast<Pattern>(k);
  }
  return Pattern::unknown;
}

std::string_view layoutOf(Pattern pattern) { return kPatterns[static_cast<std::size_t>(pattern)].layout; }

}  // namespace

bool TextureNames::identify(std::string_view stored, const SlotFlags& flags, const std::string& object,
                            Texture& texture) {
  const std::string name = storedFileName(stored);
  texture.pattern = patternNamed(name);
  const bool namesake = isNamesake(layoutOf(texture.pattern), flags);
  if (namesake) texture.pattern = Pattern::unknown;
  const std::string_view layout = layoutOf(texture.pattern);
  if (!layout.empty() && layout[0] != '=' && flags != SlotFlags{}) rearrange(layout, flags, texture);
  if (texture.pattern != Pattern::unknown) return true;

  const bool hasColour = !SlotKinds(flags).colours.empty();
  unknown_[fmt::format("texture \"{}\" is {}; {}", name,
                       namesake ? "another maker's than the one of that name that Reimagine knows"
                                : "not one that Reimagine knows",
                       hasColour ? "only its first colour is blended in" : "rendered without it")]
      .insert('"' + object + '"');
  return hasColour;
}

void TextureNames::warnAboutUnknown(std::string_view file, Diagnostics& diagnostics) const {
  for (const auto& [trouble, objects] : unknown_)
    diagnostics.warn("{}: {}: {}", file, trouble, fmt::join(objects, ", "));
}

}  // namespace reimagine::tddd
