#include "image/codecs/flic_chunks.h"

namespace reimagine {
namespace {

/// Fills one row from the left.
class FlicRow {
 public:
  FlicRow(ByteReader& in, FlicCanvas& canvas, int y) : in_(in) {
    if (y >= canvas.screen.height) in.damaged("it changes a row below the picture");
    row_ = std::span(canvas.entries).subspan(static_cast<std::size_t>(y) * canvas.screen.width, canvas.screen.width);
  }

  bool full() const { return x_ >= row_.size(); }
  void skip(std::size_t count) { x_ += count; }
  void setLast(std::uint8_t entry) { row_.back() = entry; }
  /// `count` units as they come, or if it is negative one unit that often. What passes the row's end is dropped.
  void put(int count, std::size_t unit) {
    const std::size_t length = std::abs(count) * unit;
    const ByteSpan values = in_.bytes(count < 0 ? unit : length);
    for (std::size_t k = 0; k < length && x_ + k < row_.size(); ++k) row_[x_ + k] = values[count < 0 ? k % unit : k];
    x_ += length;
  }
  void putPackets(int packets, std::size_t unit) {
    for (; packets > 0; --packets) {
      skip(in_.u8());
      put(count(), unit);
    }
  }
  int count() { return (in_.u8() ^ 0x80) - 0x80; }

 private:
  ByteReader& in_;
  std::span<std::uint8_t> row_;
  std::size_t x_ = 0;
};

void readFlicColours(ByteReader& in, bool sixBits, std::vector<Rgba8>& palette) {
  const auto level = [&]() -> std::uint8_t {
    const int stored = in.u8();
    return sixBits ? stored << 2 | (stored >> 4 & 3) : stored;
  };
  std::size_t entry = 0;
  for (int packets = in.u16(); packets > 0; --packets) {
    entry += in.u8();
    const std::size_t count = in.u8(), end = entry + (count == 0 ? 256 : count);
    if (end > palette.size()) in.damaged("it sets a colour past the 256th");
    for (; entry < end; ++entry) palette[entry] = {level(), level(), level()};
  }
}

void readFlicRuns(ByteReader& in, FlicCanvas& canvas) {
  for (int y = 0; y < canvas.screen.height; ++y) {
    in.skip(1);  // a count of packets, which overflows in wide pictures
    for (FlicRow row(in, canvas, y); !row.full();) row.put(-row.count(), 1);
  }
}

void readFlicByteDelta(ByteReader& in, FlicCanvas& canvas) {
  const int first = in.u16(), lines = in.u16();
  for (int y = first; y < first + lines; ++y) FlicRow(in, canvas, y).putPackets(in.u8(), 1);
}

/// The top bits of a word tell a skip of rows, or the last pixel of an odd row, from the count of packets.
void readFlicWordDelta(ByteReader& in, FlicCanvas& canvas) {
  for (int lines = in.u16(), y = 0; lines > 0;) {
    FlicRow row(in, canvas, y);
    const int word = in.u16();
    if (word >= 0xC000) {
      y += 0x10000 - word;
    } else if (word >= 0x8000) {
      row.setLast(word & 255);
    } else {
      row.putPackets(word, 2);
      ++y;
      --lines;
    }
  }
}

/// Some programs pad each row to a multiple of four bytes.
void readFlicCopy(ByteReader& in, FlicCanvas& canvas) {
  const int width = canvas.screen.width, height = canvas.screen.height, padded = (width + 3) / 4 * 4;
  const int padding = in.left() == static_cast<std::size_t>(padded) * height ? padded - width : 0;
  for (int y = 0; y < height; ++y) {
    FlicRow(in, canvas, y).put(width, 1);
    in.skip(padding);
  }
}

}  // namespace

bool applyFlicChunk(int type, ByteReader in, FlicCanvas& canvas) {
  enum { kColours = 4, kWords = 7, kSixBitColours = 11, kBytes = 12, kBlack = 13, kRuns = 15, kCopy = 16, kStamp = 18 };
  if (type == kColours || type == kSixBitColours) {
    readFlicColours(in, type == kSixBitColours, canvas.palette);
  } else if (type == kWords) {
    readFlicWordDelta(in, canvas);
  } else if (type == kBytes) {
    readFlicByteDelta(in, canvas);
  } else if (type == kBlack) {
    std::ranges::fill(canvas.entries, 0);
  } else if (type == kRuns) {
    readFlicRuns(in, canvas);
  } else if (type == kCopy) {
    readFlicCopy(in, canvas);
  } else {
    return type == kStamp;  // a thumbnail
  }
  return true;
}

}  // namespace reimagine
