#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace reimagine {
namespace {

struct Character {
  char32_t code;
  std::string utf8;
  std::size_t bytesUsed;
};

Character latin1(unsigned char byte) {
  if (byte < 0x80) return {byte, {static_cast<char>(byte)}, 1};
  return {byte, {static_cast<char>(0xC0 | byte >> 6), static_cast<char>(0x80 | (byte & 0x3F))}, 1};
}

Character firstCharacter(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC2 || lead > 0xF4 || text.size() < size) return latin1(lead);
  char32_t code = lead & (0x7F >> size);
  for (const char next : text.substr(1, size - 1)) {
    if ((next & 0xC0) != 0x80) return latin1(lead);
    code = code << 6 | (next & 0x3F);
  }
  const char32_t least = size == 4 ? 0x10000 : size == 3 ? 0x800 : 0x80;
  if (code < least || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return latin1(lead);
  return {code, std::string(text.substr(0, size)), size};
}

template <class Spell>
std::string respell(std::string_view text, Spell spell) {
  std::string out;
  while (!text.empty()) {
    const Character c = firstCharacter(text);
    out += spell(c);
    text.remove_prefix(c.bytesUsed);
  }
  return out;
}

/// An accented letter from U+00E0 to U+00FF as its base and a combining mark, which is how macOS spells file names.
std::string decomposed(const Character& c) {
  constexpr std::string_view kBases = "aaaaaa ceeeeiiii nooooo  uuuuy y";
  constexpr std::array<int, 32> kMarks{0, 1, 2, 3, 8, 10, 0, 39, 0, 1, 2, 8, 0, 1, 2, 8,
                                       0, 3, 0, 1, 2, 3,  8, 0,  0, 0, 1, 2, 8, 1, 0, 8};
  const std::size_t k = c.code - 0xE0;
  if (k >= kBases.size() || kBases[k] == ' ') return c.utf8;
  return {kBases[k], '\xCC', static_cast<char>(0x80 + kMarks[k])};
}

}  // namespace

std::string fromLatin1(std::string_view bytes) {
  std::string out;
  for (const char byte : bytes) out += latin1(byte).utf8;
  return out;
}

std::string toUtf8(std::string_view bytes) {
  return respell(bytes, [](const Character& c) { return c.utf8; });
}

std::string printable(std::string_view bytes) {
  return respell(bytes, [](const Character& c) {
    const bool control = c.code < 0x20 || (c.code >= 0x7F && c.code < 0xA0) || c.code == 0xFFFE || c.code == 0xFFFF;
    return control ? fmt::format("\\x{:02x}", static_cast<unsigned>(c.code)) : c.utf8;
  });
}

std::string foldCase(std::string_view bytes) {
  return respell(bytes, [](const Character& c) {
    const bool upper = (c.code >= 'A' && c.code <= 'Z') || (c.code >= 0xC0 && c.code <= 0xDE && c.code != 0xD7);
    return decomposed(upper ? latin1(c.code + 0x20) : c);
  });
}

std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1), above = row, twoAbove = row;
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    std::swap(twoAbove, above);
    std::swap(above, row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], twoAbove[j - 2] + 1);
    }
  }
  return row.back();
}

std::string shellWord(std::string_view text) {
  constexpr std::string_view kSafe = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+,-./:=@_";
  if (!text.empty() && text.find_first_not_of(kSafe) == std::string_view::npos) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string naturalKey(std::string_view name) {
  constexpr std::size_t kWidth = 24;
  const std::string folded = foldCase(name);
  std::string key;
  for (std::size_t at = 0; at < folded.size();) {
    const std::size_t digits = std::min(folded.find_first_not_of("0123456789", at), folded.size()) - at;
    if (digits > 0) key.append(kWidth - std::min(digits, kWidth), '0');
    key += folded.substr(at, std::max<std::size_t>(digits, 1));
    at += std::max<std::size_t>(digits, 1);
  }
  return key;
}

}  // namespace reimagine
