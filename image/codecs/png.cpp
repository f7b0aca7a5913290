#include "image/codecs/png.h"

#include <isa-l/crc.h>
#include <isa-l/igzip_lib.h>
#include <tbb/enumerable_thread_specific.h>

#include <cstring>

#include "base/parallel.h"
#include "files/byte_writer.h"

namespace reimagine {
namespace {

constexpr std::size_t kStripBytes = 192 << 10;
constexpr std::uint32_t kAdlerModulus = 65521;

/// Some rows, compressed on their own and ending on a byte boundary, so that strips can simply be joined.
struct Strip {
  Bytes deflated;
  std::uint32_t adler = 1;
  std::size_t plainSize = 0;
};

struct Scratch {
  Bytes above, row, filtered, deflated;
  Bytes tables = Bytes(ISAL_DEF_LVL1_DEFAULT);
  isal_zstream stream{};
};

/// Copies a row without the unwanted channels. `out` has a spare byte, so each pixel is one four-byte store.
void packRow(const Picture& picture, int y, int channels, std::uint8_t* out) {
  const Rgba8* row = &picture.at(0, y);
  for (int x = 0, width = picture.width; x < width; ++x) std::memcpy(out + x * channels, row + x, sizeof(Rgba8));
}

/// PNG's "up" filter: each byte less the one above it.
void filterRows(const Picture& picture, int top, int rows, int channels, Scratch& scratch) {
  constexpr std::uint8_t kUp = 2;
  const std::size_t size = static_cast<std::size_t>(picture.width) * channels;
  scratch.above.assign(size + 1, 0);
  scratch.row.resize(size + 1);
  scratch.filtered.resize(rows * (size + 1));
  if (top > 0) packRow(picture, top - 1, channels, scratch.above.data());
  for (int y = 0; y < rows; ++y) {
    packRow(picture, top + y, channels, scratch.row.data());
    std::uint8_t* out = &scratch.filtered[y * (size + 1)];
    *out = kUp;
    std::transform(scratch.row.begin(), scratch.row.end() - 1, scratch.above.begin(), out + 1, std::minus());
    std::swap(scratch.row, scratch.above);
  }
}

Strip deflate(Scratch& scratch, bool last) {
  const std::size_t size = scratch.filtered.size();
  scratch.deflated.resize(size + size / 8 + 1024);
  isal_zstream& stream = scratch.stream;
  isal_deflate_stateless_init(&stream);
  stream.level = 1;
  stream.level_buf = scratch.tables.data();
  stream.level_buf_size = scratch.tables.size();
  stream.next_in = scratch.filtered.data();
  stream.avail_in = size;
  stream.next_out = scratch.deflated.data();
  stream.avail_out = scratch.deflated.size();
  stream.end_of_stream = last;
  stream.flush = last ? NO_FLUSH : FULL_FLUSH;
  if (isal_deflate_stateless(&stream) != COMP_OK) fail("PNG compression failed");
  return {Bytes(scratch.deflated.data(), stream.next_out), isal_adler32(1, scratch.filtered.data(), size), size};
}

/// The Adler-32 of two runs of bytes from the sums of each.
std::uint32_t joinAdler(std::uint32_t before, const Strip& strip) {
  const std::uint64_t low = (before & 0xFFFF) + kAdlerModulus - 1;
  const std::uint64_t high = (before >> 16) + (strip.adler >> 16) + low * strip.plainSize;
  return (high % kAdlerModulus) << 16 | (low + (strip.adler & 0xFFFF)) % kAdlerModulus;
}

void addChunk(ByteWriter& out, std::string_view id, ByteSpan body) {
  out.u32(body.size()).text(id).add(body);
  const ByteSpan summed = ByteSpan(out.bytes()).last(body.size() + id.size());
  out.u32(crc32_gzip_refl(0, summed.data(), summed.size()));
}

}  // namespace

Screen checkPng(ByteSpan bytes, std::string_view file) {
  ByteReader in(bytes, file);
  in.skip(8);
  Screen screen;
  for (std::string id; id != "IEND";) {
    const std::size_t size = in.call("chunk").u32();
    ByteReader chunk = in.take(4 + size);
    if (in.u32() != crc32_gzip_refl(0, chunk.peek().data(), chunk.left())) in.damaged("its checksum is wrong");
    id = chunk.text(4);
    if (id == "IHDR") screen = {chunk.i32(), chunk.i32()};
  }
  return screen;
}

std::string isalVersion() { return REIMAGINE_ISAL_VERSION; }

Bytes encodePng(const Picture& picture) {
  const int channels = picture.hasAlpha() ? 4 : 3;
  const int stripRows = static_cast<int>(kStripBytes / (static_cast<std::size_t>(picture.width) * channels) + 1);
  std::vector<Strip> strips((picture.height + stripRows - 1) / stripRows);
  tbb::enumerable_thread_specific<Scratch> scratches;
  parallelFor(strips.size(), [&](std::size_t k) {
    const int top = static_cast<int>(k) * stripRows;
    Scratch& scratch = scratches.local();
    filterRows(picture, top, std::min(stripRows, picture.height - top), channels, scratch);
    strips[k] = deflate(scratch, k + 1 == strips.size());
  });

  ByteWriter zlib;
  zlib.u16(0x7801);
  std::uint32_t adler = 1;
  for (const Strip& strip : strips) {
    zlib.add(strip.deflated);
    adler = joinAdler(adler, strip);
  }
  zlib.u32(adler);

  ByteWriter out;
  out.text("\x89PNG\r\n\x1A\n");
  const int colourType = channels == 4 ? 6 : 2;
  addChunk(out, "IHDR", ByteWriter().u32(picture.width).u32(picture.height).u8(8).u8(colourType).text("", 3).bytes());
  // Pixels per unit, so a wide pixel has the smaller X.
  if (picture.aspect.ratio() != 1)
    addChunk(out, "pHYs", ByteWriter().u32(picture.aspect.y).u32(picture.aspect.x).u8(0).bytes());
  addChunk(out, "IDAT", zlib.bytes());
  addChunk(out, "IEND", {});
  return out.release();
}

}  // namespace reimagine
