#include "image/codecs/bmp.h"

namespace reimagine {
namespace {

constexpr std::size_t kBmpFileHeader = 14;

struct BmpHeader {
  enum Compression { kRuns8 = 1, kRuns4 = 2, kMasks = 3, kMasksWithAlpha = 6 };

  std::uint32_t pixelOffset = 0, size = 0;
  int width = 0, height = 0, bits = 0;
  std::uint32_t compression = 0, colours = 0, alphaMask = 0;
};

/// All zero for anything else, and for OS/2's shorter header.
BmpHeader readBmpHeader(ByteSpan bytes) {
  if (!startsWith(bytes, "BM") || bytes.size() < kBmpFileHeader + 40) return {};
  ByteReader in(bytes.subspan(10), "", std::endian::little);
  BmpHeader header{in.u32(), in.u32(), in.i32(), in.i32(), static_cast<int>(in.u32() >> 16), in.u32()};
  in.skip(12);
  header.colours = in.u32();
  if (in.left() >= 20 && (header.size >= 56 || header.compression == BmpHeader::kMasksWithAlpha)) {
    in.skip(16);
    header.alphaMask = in.u32();
  }
  return header.size >= 40 ? header : BmpHeader{};
}

}  // namespace

bool isRunLengthBmp(ByteSpan start) {
  const BmpHeader header = readBmpHeader(start);
  return header.compression == BmpHeader::kRuns8 || header.compression == BmpHeader::kRuns4;
}

Picture decodeRunLengthBmp(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  enum Escape { kEndOfRow, kEndOfPicture, kMove };
  const BmpHeader header = readBmpHeader(bytes);
  const bool nibbles = header.compression == BmpHeader::kRuns4;
  const long height = std::abs(long{header.height});
  checkPictureSize(header.width, height, file);
  checkSizeIsCredible(header.width, height, bytes.size(), file);
  Picture picture(Screen{header.width, static_cast<int>(height)});
  picture.mode = ColourMode::kIndexed;

  ByteReader table(bytes, file, std::endian::little), in = table;
  table.skip(kBmpFileHeader + header.size);
  picture.palette.resize(header.colours == 0 || header.colours > 256 ? (nibbles ? 16 : 256) : header.colours);
  for (Rgba8& colour : picture.palette) {
    const ByteSpan entry = table.bytes(4);
    colour = {entry[2], entry[1], entry[0]};
  }
  std::fill(picture.pixels.begin(), picture.pixels.end(), picture.palette[0]);

  long x = 0, y = 0;
  const auto put = [&](unsigned byte, int k) {
    const std::size_t entry = !nibbles ? byte : k % 2 == 0 ? byte >> 4 : byte & 15;
    if (x < picture.width && entry < picture.palette.size())
      picture.at(static_cast<int>(x), static_cast<int>(header.height > 0 ? height - 1 - y : y)) =
          picture.palette[entry];
    ++x;
  };
  in.skip(header.pixelOffset);
  in.call("pixels");
  survive(diagnostics, "the rest has the first colour", [&] {
    while (y < height && !(y == height - 1 && x >= picture.width)) {
      const int count = in.u8(), code = in.u8();
      for (int k = 0; k < count; ++k) put(code, k);
      if (count > 0) continue;
      if (code == kEndOfPicture) return;
      if (code == kEndOfRow || code == kMove) {
        x = code == kMove ? x + in.u8() : 0;
        y += code == kMove ? in.u8() : 1;
        continue;
      }
      const ByteSpan literal = in.bytes(((nibbles ? (code + 1) / 2 : code) + 1) / 2 * 2);
      for (int k = 0; k < code; ++k) put(literal[nibbles ? k / 2 : k], k);
    }
  });
  return picture;
}

bool hasPaddingForAlpha(ByteSpan start) {
  if (startsWith(start, "BM")) return readBmpHeader(start).bits == 32 && readBmpHeader(start).alphaMask == 0;
  const bool trueColourTarga = start.size() >= 18 && start[1] == 0 && (start[2] == 2 || start[2] == 10);
  return trueColourTarga && (start[16] == 32 || start[16] == 16) && (start[17] & 15) == 0;
}

}  // namespace reimagine
