#include "files/iff.h"

#include <algorithm>

#include "files/byte_writer.h"

namespace reimagine::iff {
namespace {

constexpr std::size_t kHeaderSize = 8;

bool startsWithHeader(ByteSpan bytes) {
  return bytes.size() >= kHeaderSize && bytes[0] != ' ' &&
         std::all_of(bytes.begin(), bytes.begin() + 4, [](std::uint8_t c) { return c >= ' ' && c <= '~'; });
}

/// Zeros from a disk block, or Ctrl-Z from XMODEM.
bool isPadding(ByteSpan bytes) {
  return std::all_of(bytes.begin(), bytes.end(), [](std::uint8_t c) { return c == 0 || c == 0x1A; });
}

/// Where the last chunk that starts within `claimed` bytes ends, if every chunk up to there is whole.
std::optional<std::size_t> trueSize(ByteReader chunks, std::size_t claimed) {
  const std::size_t start = chunks.offset();
  while (chunks.offset() - start < claimed && startsWithHeader(chunks.peek())) {
    chunks.skip(4);
    const std::size_t size = chunks.u32();
    if (size > chunks.left()) return std::nullopt;
    chunks.skip(std::min(size + size % 2, chunks.left()));
  }
  return chunks.offset() - start;
}

}  // namespace

std::string formType(ByteSpan bytes) {
  return bytes.size() >= 12 && startsWith(bytes, "FORM") ? std::string(bytes.begin() + 8, bytes.begin() + 12) : "";
}

ByteReader openForm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  constexpr std::size_t kSlack = 12;  // writers have miscounted the FORM's own header, its type or a pad byte
  ByteReader reader(bytes, file);
  reader.call("FORM").skip(4);
  const std::size_t claimed = std::max<std::size_t>(reader.u32(), 4) - 4;
  reader.skip(4);

  const std::optional<std::size_t> size = trueSize(reader, claimed);
  if (!size) return reader;  // nextChunk names the chunk that is cut
  if (*size + kSlack >= claimed && *size > 0) {
    ByteReader form = reader.take(*size);
    if (startsWithHeader(reader.peek()) && trueSize(reader, 1)) {
      diagnostics.warn("{}: the chunks after its end, from byte {}, are not read", form.where(), reader.offset());
    }
    return form;
  }
  if (claimed > reader.left()) {
    diagnostics.warn("{}: cut short: the file ends at byte {}, {} bytes early", reader.where(), bytes.size(),
                     claimed - reader.left());
  }
  return reader;
}

std::optional<Chunk> nextChunk(ByteReader& parent, Diagnostics& diagnostics) {
  if (!startsWithHeader(parent.peek())) {
    if (parent.left() >= kHeaderSize && !(isPadding(parent.peek()) && parent.left() <= 2 * kHeaderSize)) {
      diagnostics.warn("{}: no chunk starts at byte {}; the last {} bytes of it are not read", parent.where(),
                       parent.offset(), parent.left());
    }
    parent.skip(parent.left());
    return std::nullopt;
  }
  std::string id(parent.peek().begin(), parent.peek().begin() + 4);
  ByteReader reader = parent;
  reader.call(id + " chunk").skip(4);
  const std::size_t size = reader.u32();

  if (size > reader.left() + 1) {  // one byte short is a pad byte that was counted but not written
    diagnostics.warn("{}: cut short: it should have {} bytes and has {}", reader.where(), size, reader.left());
  }
  parent.skip(kHeaderSize + std::min(size + size % 2, reader.left()));
  return Chunk{std::move(id), reader.take(std::min(size, reader.left()))};
}

bool isRemark(std::string_view id) {
  return id == "ANNO" || id == "AUTH" || id == "NAME" || id == "(c) " || id == "FVER";
}

Bytes makeChunk(std::string_view id, ByteSpan body) {
  ByteWriter out;
  out.text(id, 4).u32(body.size()).add(body);
  if (body.size() % 2 != 0) out.u8(0);
  return out.release();
}

}  // namespace reimagine::iff
