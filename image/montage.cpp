#include "image/montage.h"

namespace reimagine {
namespace {

/// Five rows of five dots, the top row first. Each row is a digit in base 32.
std::string_view glyphOf(char character) {
  constexpr std::string_view kCharacters = "abcefghiklmnoprt0123456789,.-";
  constexpr std::array kGlyphs{"ehvhh", "uhuhu", "fgggf", "vgugv", "vgugg", "fgjhf", "hhvhh", "e444e", "hisih", "ggggv",
                               "hrlhh", "hpljh", "ehhhe", "uhugg", "uhuih", "v4444", "ejlpe", "4c44e", "u1egv", "u1e1u",
                               "iiv22", "vgu1u", "eguhe", "v1244", "ehehe", "ehf1e", "00048", "00004", "00e00"};
  const std::size_t at = kCharacters.find(character);
  return at == std::string_view::npos ? "00000" : kGlyphs[at];
}

/// In the top left corner of a cell, in black or white as suits that corner. One that does not fit is left out.
void addLabel(std::string_view text, int left, int top, const Picture& cell, Picture& sheet) {
  const int dot = std::max(std::min(cell.width, cell.height) / 110, 1), margin = 3 * dot;
  if (2 * margin + 6 * dot * std::ssize(text) > cell.width || cell.height < 40) return;
  const Rgba8 corner = cell.at(margin, margin);
  const Rgba8 ink = corner.a < 128                  ? Rgba8{128, 128, 128}
                    : mean(toColour(corner)) > 0.5F ? Rgba8{}
                                                    : Rgba8{255, 255, 255};
  for (int y = 0; y < 5 * dot; ++y) {
    for (int x = 0; x < 6 * dot * std::ssize(text); ++x) {
      const char digit = glyphOf(text[x / dot / 6])[y / dot];
      const int row = digit <= '9' ? digit - '0' : digit - 'a' + 10;
      if ((row << x / dot % 6 & 16) != 0) sheet.at(left + margin + x, top + margin + y) = ink;
    }
  }
}

}  // namespace

Picture tiled(std::span<const Picture> cells, std::span<const std::string> labels, const Screen& screen) {
  Picture sheet(screen);
  const Picture& first = cells.front();
  std::fill(sheet.pixels.begin(), sheet.pixels.end(), first.at(0, 0));
  const int columns = screen.width / first.width;
  for (int k = 0; k < std::ssize(cells); ++k) {
    const int left = k % columns * first.width, top = k / columns * first.height;
    for (int y = 0; y < first.height; ++y) std::copy_n(&cells[k].at(0, y), first.width, &sheet.at(left, top + y));
    if (k < std::ssize(labels)) addLabel(labels[k], left, top, cells[k], sheet);
  }
  return sheet;
}

/// The left eye's red is its brightness, so that both eyes see a red or a cyan object.
Picture anaglyph(const Picture& left, const Picture& right) {
  Picture both(right.screen());
  for (std::size_t k = 0; k < both.pixels.size(); ++k) {
    const Rgba8 l = left.pixels[k], r = right.pixels[k];
    both.pixels[k] = {toByte(dot(toColour(l), {0.299F, 0.587F, 0.114F})), r.g, r.b, std::max(l.a, r.a)};
  }
  return both;
}

}  // namespace reimagine
