#include "image/amiga/ilbm_body.h"

#include "image/amiga/byte_run.h"
#include "image/codecs/backing.h"

namespace reimagine {
namespace {

enum BodyCompression { kPlainBody = 0, kByteRunBody = 1, kVerticalBody = 2 };

int wholeRows(const AmigaForm& form, std::size_t present, Diagnostics& diagnostics) {
  const std::size_t rows = std::min<std::size_t>(present, form.header.screen.height);
  checkPixelsPresent(form, rows * form.header.screen.width, diagnostics);
  return static_cast<int>(rows);
}

Bytes bodyRows(const AmigaForm& form, std::size_t rowBytes) {
  if (form.header.compression == kByteRunBody) return unpackByteRuns(form.body, rowBytes * form.header.screen.height);
  return {form.body.peek().begin(), form.body.peek().end()};
}

Bitplanes readInterleavedBody(const AmigaForm& form, int count, Diagnostics& diagnostics) {
  const int width = form.header.screen.width;
  const std::size_t rowBytes = Bitplanes::lineBytes(width) * count;
  const Bytes data = bodyRows(form, rowBytes);
  Bitplanes planes(width, wholeRows(form, data.size() / rowBytes, diagnostics), count);
  std::copy_n(data.begin(), planes.bytes.size(), planes.bytes.begin());
  return planes;
}

/// PBM: a byte for each pixel, in rows of even length.
Bitplanes readChunkyBody(const AmigaForm& form, Diagnostics& diagnostics) {
  const int width = form.header.screen.width;
  const std::size_t stride = width + width % 2;
  const Bytes data = bodyRows(form, stride);
  return Bitplanes::of(data, width, wholeRows(form, data.size() / stride, diagnostics), form.header.planes, stride);
}

/// ACBM: one whole plane after another. It is never packed, whatever its header says.
Bitplanes readContiguousBody(const AmigaForm& form, int count, Diagnostics& diagnostics) {
  const Screen& screen = form.header.screen;
  const std::size_t lineBytes = Bitplanes::lineBytes(screen.width), lines = form.body.left() / lineBytes;
  const std::size_t beforeLast = std::min(lines, static_cast<std::size_t>(count - 1) * screen.height);
  Bitplanes planes(screen.width, wholeRows(form, lines - beforeLast, diagnostics), count);
  ByteReader in = form.body;
  for (int plane = 0; plane < count; ++plane) {
    ByteReader lineSource = in.take(std::min(lineBytes * screen.height, in.left()));
    for (int y = 0; y < planes.rows; ++y) std::ranges::copy(lineSource.bytes(lineBytes), planes.line(y, plane).begin());
  }
  return planes;
}

/// A VDAT chunk has its commands first, then their words, which fill the plane column by column.
void readVerticalRuns(ByteReader in, Bitplanes& planes, int plane) {
  ByteReader commands = in.take(std::max<std::size_t>(in.u16(), 2) - 2);
  const std::size_t rows = planes.rows, total = planes.lineBytes() / 2 * rows;
  for (std::size_t at = 0; at < total;) {
    const int command = commands.u8();
    const bool literal = command == 0 || command >= 128;
    const std::size_t count = command < 2 ? in.u16() : literal ? 256 - command : command;
    const ByteSpan repeated = literal ? ByteSpan() : in.bytes(2);
    for (const std::size_t end = std::min(at + count, total); at < end; ++at) {
      std::ranges::copy(literal ? in.bytes(2) : repeated,
                        &planes.line(static_cast<int>(at % rows), plane)[at / rows * 2]);
    }
  }
}

Bitplanes readVerticalBody(const AmigaForm& form, int count, Diagnostics& diagnostics) {
  ByteReader body = form.body;
  checkPixelsBacked(form.header.screen, body.left(), body.file());
  Bitplanes planes(form.header.screen.width, form.header.screen.height, count);
  const auto read = [&](int plane) {
    const auto chunk = iff::nextChunk(body, diagnostics);
    if (!chunk || chunk->id != "VDAT") body.damaged(fmt::format("it holds {} of {} planes", plane, count));
    readVerticalRuns(chunk->body, planes, plane);
  };
  read(0);
  survive(diagnostics, "the colours are wrong", [&] {
    for (int plane = 1; plane < count; ++plane) read(plane);
  });
  return planes;
}

}  // namespace

Bitplanes readBitplanes(const AmigaForm& form, Diagnostics& diagnostics) {
  const AmigaHeader& header = form.header;
  const bool chunky = form.type == "PBM ";
  const std::string_view file = form.body.file(), type = chunky ? "PBM" : std::string_view(form.type);
  if (header.planes < 1 || (header.planes > 8 && (chunky || (header.planes != 24 && header.planes != 32))))
    fail("{}: {} with {} planes is not read", file, type, header.planes);
  if (header.compression > (chunky ? kByteRunBody : kVerticalBody))
    fail("{}: {} compression {} is not read, only {}", file, type, header.compression, chunky ? "0 and 1" : "0 to 2");

  if (chunky) return readChunkyBody(form, diagnostics);
  const int count = header.planes + (header.masking == AmigaHeader::kMaskPlane ? 1 : 0);
  if (type == "ACBM") return readContiguousBody(form, count, diagnostics);
  if (header.compression == kVerticalBody) return readVerticalBody(form, count, diagnostics);
  return readInterleavedBody(form, count, diagnostics);
}

Bytes packBitplanes(const Bitplanes& planes) {
  ByteWriter body;
  for (int y = 0; y < planes.rows; ++y) {
    for (int plane = 0; plane < planes.count; ++plane) packByteRuns(planes.line(y, plane), body);
  }
  return body.release();
}

}  // namespace reimagine
