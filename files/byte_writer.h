// Builds the bytes of a binary file.
#pragma once

#include "files/byte_reader.h"

namespace reimagine {

class ByteWriter {
 public:
  explicit ByteWriter(std::endian order = std::endian::big) : order_(order) {}

  ByteWriter& u8(std::uint32_t value) { return number(value, 1); }
  ByteWriter& u16(std::uint32_t value) { return number(value, 2); }
  ByteWriter& u32(std::uint32_t value) { return number(value, 4); }

  ByteWriter& add(ByteSpan more) {
    bytes_.insert(bytes_.end(), more.begin(), more.end());
    return *this;
  }
  ByteWriter& text(std::string_view text) { return add(bytesOf(text)); }
  /// A field of exactly `size` bytes, cut or padded with NULs.
  ByteWriter& text(std::string_view value, std::size_t size) {
    const std::size_t end = bytes_.size() + size;
    text(value).bytes_.resize(end);
    return *this;
  }

  const Bytes& bytes() const { return bytes_; }
  Bytes release() { return std::move(bytes_); }

 private:
  ByteWriter& number(std::uint32_t value, int size) {
    for (int k = 0; k < size; ++k) {
      bytes_.push_back(static_cast<std::uint8_t>(value >> 8 * (order_ == std::endian::big ? size - 1 - k : k)));
    }
    return *this;
  }

  std::endian order_;
  Bytes bytes_;
};

}  // namespace reimagine
