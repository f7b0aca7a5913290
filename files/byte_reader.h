// The one bounds-checked reader. Every file format is parsed through it.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostics.h"

namespace reimagine {

using Bytes = std::vector<std::uint8_t>;
using ByteSpan = std::span<const std::uint8_t>;

inline ByteSpan bytesOf(std::string_view text) {
  return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

bool startsWith(ByteSpan bytes, std::string_view magic, std::size_t offset = 0);

/// Thrown where a file is cut short or contradicts itself. The message gives the file, the part and the byte offset.
class Damage : public Error {
 public:
  using Error::Error;
};

/// A cursor over part of a file. It borrows the bytes and the file's name, and is cheap to copy.
class ByteReader {
 public:
  ByteReader(ByteSpan bytes, std::string_view file, std::endian order = std::endian::big)
      : bytes_(bytes), file_(file), order_(order) {}

  std::size_t left() const { return bytes_.size(); }
  bool atEnd() const { return bytes_.empty(); }
  /// From the start of the file.
  std::size_t offset() const { return offset_; }
  std::string_view file() const { return file_; }
  /// The unread bytes, which stay unread.
  ByteSpan peek() const { return bytes_; }

  std::uint8_t u8() { return bytes(1)[0]; }
  std::uint16_t u16() { return static_cast<std::uint16_t>(number<2>()); }
  std::uint32_t u32() { return number<4>(); }
  std::int16_t i16() { return static_cast<std::int16_t>(u16()); }
  std::int32_t i32() { return static_cast<std::int32_t>(u32()); }

  ByteSpan bytes(std::size_t count) {
    if (count > left()) cutShort(count);
    const ByteSpan taken = bytes_.first(count);
    bytes_ = bytes_.subspan(count);
    offset_ += count;
    return taken;
  }
  void skip(std::size_t count) { bytes(count); }
  /// A Latin-1 field of `size` bytes, up to its first NUL, as UTF-8.
  std::string text(std::size_t size);

  /// Takes the next `count` bytes as a reader of their own.
  ByteReader take(std::size_t count);
  /// Names what is read from here on, for messages: "PNTS chunk", "object 3".
  ByteReader& call(std::string_view part);

  /// How many of `count` records of `size` bytes are really there. Warns if some are missing.
  /// Allocate from this, never from `count`.
  std::size_t available(std::size_t count, std::size_t size, Diagnostics& diagnostics) const;

  /// "FILE: PART at byte N", where N is the start of the part.
  std::string where() const;
  [[noreturn]] void damaged(std::string_view cause) const;

 private:
  template <int Size>
  std::uint32_t number() {
    const ByteSpan b = bytes(Size);
    std::uint32_t big = 0, little = 0;
    for (int k = 0; k < Size; ++k) {
      big = big << 8 | b[k];
      little |= static_cast<std::uint32_t>(b[k]) << (8 * k);
    }
    return order_ == std::endian::big ? big : little;
  }
  [[noreturn]] void cutShort(std::size_t wanted) const;

  ByteSpan bytes_;
  std::string_view file_;
  std::endian order_;
  std::string part_ = "header";
  std::size_t offset_ = 0, partOffset_ = 0;
};

/// Whether a warning is about damage: only those give a place in a file, as `ByteReader::where` spells it.
inline bool describesDamage(const std::string& warning) { return warning.find(" at byte ") != std::string::npos; }

/// Runs `read`. Damage in it becomes a warning that ends with `outcome`, and the result is false.
template <class Read>
bool survive(Diagnostics& diagnostics, std::string_view outcome, Read read) {
  try {
    read();
    return true;
  } catch (const Damage& damage) {
    diagnostics.warn("{}; {}", damage.what(), outcome);
    return false;
  }
}

}  // namespace reimagine
