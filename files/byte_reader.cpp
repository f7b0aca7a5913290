#include "files/byte_reader.h"

#include <algorithm>
#include <cstring>

#include "base/text.h"

namespace reimagine {

bool startsWith(ByteSpan bytes, std::string_view magic, std::size_t offset) {
  return bytes.size() >= offset + magic.size() && std::memcmp(bytes.data() + offset, magic.data(), magic.size()) == 0;
}

std::string ByteReader::text(std::size_t size) {
  const ByteSpan field = bytes(size);
  return fromLatin1(std::string(field.begin(), std::find(field.begin(), field.end(), 0)));
}

ByteReader ByteReader::take(std::size_t count) {
  ByteReader part = *this;
  part.bytes_ = bytes(count);
  return part;
}

ByteReader& ByteReader::call(std::string_view part) {
  part_ = part;
  partOffset_ = offset_;
  return *this;
}

std::size_t ByteReader::available(std::size_t count, std::size_t size, Diagnostics& diagnostics) const {
  const std::size_t present = std::min(count, left() / size);
  if (present < count) diagnostics.warn("{}: it counts {} entries but holds only {}", where(), count, present);
  return present;
}

std::string ByteReader::where() const { return fmt::format("{}: {} at byte {}", file_, part_, partOffset_); }

void ByteReader::damaged(std::string_view cause) const { fail<Damage>("{}: {}", where(), cause); }

void ByteReader::cutShort(std::size_t wanted) const {
  damaged(fmt::format("cut short: {} more bytes are needed at byte {}, and {} are left", wanted, offset_, left()));
}

}  // namespace reimagine
