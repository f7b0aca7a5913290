#include "image/amiga/line_palettes.h"

namespace reimagine {
namespace {

using PaletteChanges = std::vector<PaletteChange>;

Rgba8 registerColour(unsigned word) {
  const auto level = [word](int shift) { return static_cast<std::uint8_t>((word >> shift & 15) * 17); };
  return {level(8), level(4), level(0)};
}

/// Sixteen colours for each line, or for each pair of lines of an interlaced picture.
void readSlices(ByteReader in, int height, PaletteChanges& changes) {
  constexpr int kColours = 16;
  const int step = in.left() / (2 * kColours) == static_cast<std::size_t>(height + 1) / 2 ? 2 : 1;
  for (int line = 0; line < height; line += step) {
    for (std::uint8_t entry = 0; entry < kColours; ++entry) changes.push_back({line, entry, registerColour(in.u16())});
  }
}

/// The tree is an array of words with its root last. A 1 bit takes a word as a byte, or if negative as a distance back
/// in bytes. A 0 bit steps to the word before, which is a byte if it has bit 8.
Bytes undoPchgHuffman(ByteReader& in) {
  const std::size_t treeBytes = in.u32(), size = in.u32();
  std::vector<int> tree;
  for (ByteReader words = in.take(treeBytes); words.left() >= 2;) tree.push_back(words.i16());
  if (tree.empty()) in.damaged("its Huffman tree is empty");
  const long root = std::ssize(tree) - 1;
  Bytes out;
  for (long node = root; out.size() < size;) {
    const unsigned byte = in.u8();
    for (int bit = 7; bit >= 0 && out.size() < size; --bit) {
      const bool one = (byte >> bit & 1) != 0, jump = one && tree[node] < 0;
      node += jump ? tree[node] / 2 : one ? 0 : -1;
      if (node < 0) in.damaged("a code leads out of its Huffman tree");
      if (jump || (!one && (tree[node] < 0 || (tree[node] & 0x100) == 0))) continue;
      out.push_back(static_cast<std::uint8_t>(tree[node]));
      node = root;
    }
  }
  return out;
}

/// Counts for entries 0 to 15 and 16 to 31, then a word for each change.
void readSmallChanges(ByteReader& in, int line, PaletteChanges& changes) {
  const int low = in.u8(), high = in.u8();
  for (int k = 0; k < low + high; ++k) {
    const unsigned word = in.u16();
    changes.push_back({line, static_cast<std::uint8_t>((word >> 12) + (k < low ? 0 : 16)), registerColour(word)});
  }
}

void readBigChanges(ByteReader& in, int line, PaletteChanges& changes) {
  for (int left = in.u16(); left > 0; --left) {
    const unsigned entry = in.u16();
    const ByteSpan arbg = in.bytes(4);  // blue does come before green
    if (entry < 256) changes.push_back({line, static_cast<std::uint8_t>(entry), {arbg[1], arbg[3], arbg[2]}});
  }
}

void readPchg(ByteReader in, PaletteChanges& changes) {
  constexpr int kHuffman = 1, kSmall = 1, kBig = 2;
  const int compression = in.u16(), flags = in.u16(), first = in.i16(), lines = in.u16();
  in.skip(12);  // totals that follow from the rest
  if (compression > kHuffman) in.damaged(fmt::format("compression {} is unknown", compression));
  if ((flags & (kSmall | kBig)) == 0) in.damaged("its changes are of neither 12 nor 32 bits");
  const Bytes unpacked = compression == kHuffman ? undoPchgHuffman(in) : Bytes();
  if (compression == kHuffman) in = ByteReader(unpacked, in.file()).call("unpacked PCHG chunk");
  const ByteSpan changed = in.bytes((lines + 31) / 32 * 4);
  for (int k = 0; k < lines; ++k) {
    if (changed[k / 8] >> (7 - k % 8) & 1) (flags & kSmall ? readSmallChanges : readBigChanges)(in, first + k, changes);
  }
}

}  // namespace

bool changesPaletteByLine(std::string_view id) { return id == "SHAM" || id == "PCHG" || id == "CTBL" || id == "BEAM"; }

std::vector<PaletteChange> readPaletteChanges(const iff::Chunk& chunk, int height, Diagnostics& diagnostics) {
  PaletteChanges changes;
  survive(diagnostics, "the palette changes no further", [&] {
    ByteReader in = chunk.body;
    if (chunk.id == "PCHG") return readPchg(in, changes);
    if (chunk.id == "SHAM") in.skip(2);  // its version
    readSlices(in, height, changes);
  });
  return changes;
}

}  // namespace reimagine
