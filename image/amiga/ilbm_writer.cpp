#include "files/byte_writer.h"
#include "image/amiga/amiga_header.h"
#include "image/amiga/ham.h"
#include "image/amiga/ilbm.h"

namespace reimagine {
namespace {

/// ByteRun1.
void pack(ByteSpan row, ByteWriter& out) {
  constexpr std::size_t kLongest = 128;
  const auto runAt = [&](std::size_t at) {
    std::size_t length = 1;
    while (length < kLongest && at + length < row.size() && row[at + length] == row[at]) ++length;
    return length;
  };
  while (!row.empty()) {
    std::size_t length = runAt(0);
    if (length >= 3) {
      out.u8(257 - length).u8(row[0]);
    } else {
      while (length < std::min(kLongest, row.size()) && runAt(length) < 3) ++length;
      out.u8(length - 1).add(row.first(length));
    }
    row = row.subspan(length);
  }
}

}  // namespace

Bytes encodeIlbm(const Picture& picture, ColourMode mode) {
  AmigaHeader header{.screen = picture.screen(), .planes = 24, .compression = 1};
  std::vector<std::uint32_t> values;
  if (mode == ColourMode::kHam6 || mode == ColourMode::kHam8) {
    header.planes = ham::dataBits(mode) + 2;
    header.viewMode = AmigaHeader::kHam;
    header.palette = ham::fitPalette(picture, mode);
    values = ham::encode(picture, header.palette, mode);
  } else {
    for (const Rgba8 pixel : picture.pixels) {
      const Rgba8 c = flattened(pixel);
      values.push_back(c.r | c.g << 8 | c.b << 16);
    }
  }

  ByteWriter body;
  Bytes bits;
  for (std::size_t start = 0; start < values.size(); start += picture.width) {
    for (int plane = 0; plane < header.planes; ++plane) {
      bits.assign((picture.width + 15) / 16 * 2, 0);
      for (int x = 0; x < picture.width; ++x) bits[x / 8] |= (values[start + x] >> plane & 1) << (7 - x % 8);
      pack(bits, body);
    }
  }
  return makeAmigaForm("ILBM", header, body.bytes());
}

}  // namespace reimagine
