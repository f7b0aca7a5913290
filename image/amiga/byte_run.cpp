#include "image/amiga/byte_run.h"

#include <algorithm>

namespace reimagine {

Bytes unpackByteRuns(ByteReader in, std::size_t size, std::size_t unit) {
  constexpr std::size_t kNothing = 128;  // but in DEEP, the longest run
  Bytes out;
  while (out.size() < size && in.left() > unit) {
    const std::size_t code = in.u8();
    if (code < kNothing) {
      const ByteSpan literal = in.bytes(std::min((code + 1) * unit, in.left()));
      out.insert(out.end(), literal.begin(), literal.end());
    } else if (code > kNothing || unit > 1) {
      const ByteSpan value = in.bytes(unit);
      const std::size_t start = out.size();
      out.resize(start + (257 - code) * unit, value[0]);
      for (std::size_t k = start; unit > 1 && k < out.size(); ++k) out[k] = value[(k - start) % unit];
    }
  }
  return out;
}

void packByteRuns(ByteSpan row, ByteWriter& out) {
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

}  // namespace reimagine
