#include "image/codecs/tim.h"

namespace reimagine {
namespace {

constexpr std::uint32_t kHasPalette = 8;

/// Goes by the width and height: real files have wrong block lengths.
Tim::Block readBlock(ByteReader& in, Diagnostics& diagnostics) {
  in.skip(4);
  Tim::Block block{in.u16(), in.u16(), in.u16(), in.u16(), {}};
  if (block.width == 0 || block.height == 0) return {};
  const int claimed = block.height;
  block.height = static_cast<int>(std::min<std::size_t>(claimed, in.left() / (2 * block.width)));
  if (block.height == 0) in.damaged("cut short before the end of its first row");
  if (block.height < claimed)
    diagnostics.warn("{}: cut short: it holds {} of {} rows", in.where(), block.height, claimed);
  block.cells.resize(static_cast<std::size_t>(block.width) * block.height);
  for (std::uint16_t& cell : block.cells) cell = in.u16();
  if (block.height < claimed) in.skip(in.left());
  return block;
}

/// Whether a block starts here whose length agrees with its size.
bool startsSoundBlock(ByteReader in) {
  if (in.left() < 12) return false;
  const std::size_t length = in.u32();
  in.skip(4);
  const std::size_t width = in.u16(), cells = width * in.u16();
  return cells > 0 && length >= 12 + 2 * cells && length <= 12 + in.left();
}

/// Reads a block, and the padding that its length counts, if only then comes what `follows`.
template <class Test>
Tim::Block readPaddedBlock(ByteReader& in, Diagnostics& diagnostics, Test follows) {
  ByteReader byLength = in;
  const std::size_t length = ByteReader(in).u32();
  Tim::Block block = readBlock(in, diagnostics);
  if (length > byLength.left() || follows(in)) return block;
  byLength.skip(length);
  if (byLength.offset() > in.offset() && follows(byLength)) in = byLength;
  return block;
}

void noteUnshownPalettes(const Tim& tim, std::string_view file, Diagnostics& diagnostics) {
  const std::size_t size = tim.depth == Tim::k4Bits ? 16 : 256, held = tim.palette.cells.size();
  if (tim.depth > Tim::k8Bits) {
    if (held > 0) diagnostics.note("{}: its pixels are colours, so its palette is unused", file);
  } else if (held == 0) {
    diagnostics.note("{}: its palette is missing, so it is shown in greys", file);
  } else if (held >= 2 * size) {
    diagnostics.note("{}: it holds {} palettes, and all but the first are unused", file, held / size);
  }
}

Tim readTim(ByteReader& in, Diagnostics& diagnostics) {
  in.skip(4);
  const std::uint32_t flags = in.u32();
  Tim tim;
  tim.depth = static_cast<int>(flags & 7);
  if (flags & kHasPalette) tim.palette = readPaddedBlock(in.call("palette block"), diagnostics, startsSoundBlock);
  tim.pixels =
      readPaddedBlock(in.call("pixel block"), diagnostics, [](const ByteReader& at) { return isTim(at.peek()); });
  return tim;
}

Rgba8 pixelOf(const Tim& tim, int x, int y) {
  const std::uint16_t* row = &tim.pixels.cells[static_cast<std::size_t>(y) * tim.pixels.width];
  if (tim.depth == Tim::k24Bits) {
    const auto byte = [&](int k) { return static_cast<std::uint8_t>(indexIn(row[k / 2], k, Tim::k8Bits)); };
    return {byte(3 * x), byte(3 * x + 1), byte(3 * x + 2)};
  }
  if (tim.depth > Tim::k8Bits) return decodeTexel(row[x]);
  const std::size_t index = indexIn(row[x >> (2 - tim.depth)], x, tim.depth);
  if (index < tim.palette.cells.size()) return decodeTexel(tim.palette.cells[index]);
  return toRgba8(splat(static_cast<float>(index) / (tim.depth == Tim::k4Bits ? 15 : 255)));
}

}  // namespace

bool isTim(ByteSpan bytes) {
  using namespace std::string_view_literals;
  return startsWith(bytes, "\x10\0\0\0"sv) && startsWith(bytes, "\0\0\0"sv, 5) && bytes[4] < 16 &&
         (bytes[4] & 7) <= Tim::kMixed;
}

std::vector<Tim> readTims(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  ByteReader in(bytes, file, std::endian::little);
  std::vector<Tim> tims{readTim(in, diagnostics)};
  survive(diagnostics, "that TIM is left out", [&] {
    while (isTim(in.peek())) tims.push_back(readTim(in, diagnostics));
  });
  return tims;
}

Rgba8 decodeTexel(std::uint16_t cell) {
  const auto level = [cell](int shift) { return toByte(static_cast<float>(cell >> shift & 31) / 31); };
  return {level(0), level(5), level(10), static_cast<std::uint8_t>(cell == 0 ? 0 : cell & 0x8000 ? 128 : 255)};
}

Picture decodeTim(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  const std::vector<Tim> tims = readTims(bytes, file, diagnostics);
  if (tims.size() > 1) diagnostics.warn("{}: it holds {} TIMs, and only the first is used", file, tims.size());
  const Tim& tim = tims.front();
  if (tim.depth >= Tim::kMixed) diagnostics.warn("{}: it mixes several depths, and is shown as 16-bit", file);
  noteUnshownPalettes(tim, file, diagnostics);
  const int cells = tim.pixels.width;
  const int width = tim.depth == Tim::k24Bits ? 2 * cells / 3 : cells << std::max(2 - tim.depth, 0);
  checkPictureSize(width, tim.pixels.height, file);
  Picture picture(Screen{width, tim.pixels.height});
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < width; ++x) {
      Rgba8& pixel = picture.at(x, y) = pixelOf(tim, x, y);
      if (pixel.a != 0) pixel.a = 255;
    }
  }
  return picture;
}

}  // namespace reimagine
