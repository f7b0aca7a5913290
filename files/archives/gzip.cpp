#include "files/archives/gzip.h"

#include <isa-l/igzip_lib.h>

#include <memory>

namespace reimagine::archives {
namespace {

std::unique_ptr<inflate_state> inflaterOf(ByteSpan bytes) {
  auto state = std::make_unique<inflate_state>();
  isal_inflate_init(state.get());
  state->crc_flag = ISAL_GZIP;
  state->next_in = const_cast<std::uint8_t*>(bytes.data());
  state->avail_in = bytes.size();
  return state;
}

/// Hands `take` the plain bytes piece by piece. Streams that follow each other are one file (RFC 1952).
template <class Take>
void inflatePieces(ByteSpan bytes, Take take) {
  Bytes piece(1 << 16);
  while (isGzip(bytes)) {
    const auto state = inflaterOf(bytes);
    while (state->block_state != ISAL_BLOCK_FINISH) {
      state->next_out = piece.data();
      state->avail_out = piece.size();
      const int status = isal_inflate(state.get());
      if (status != ISAL_DECOMP_OK)
        fail("{}", status == ISAL_INCORRECT_CHECKSUM ? "its checksum is wrong" : "its data is damaged");
      if (state->avail_out > 0 && state->block_state != ISAL_BLOCK_FINISH) fail("it is cut short");
      take(ByteSpan(piece).first(piece.size() - state->avail_out));
    }
    bytes = bytes.last(state->avail_in);
  }
}

}  // namespace

Bytes gunzip(ByteSpan bytes, Allowance& allowance) {
  // The stored size cannot be trusted. Measuring first refuses a bomb without holding any of it.
  std::size_t size = 0;
  inflatePieces(bytes, [&](ByteSpan piece) {
    allowance.spend(piece.size());
    size += piece.size();
  });
  Bytes plain;
  plain.reserve(size);
  inflatePieces(bytes, [&](ByteSpan piece) { plain.insert(plain.end(), piece.begin(), piece.end()); });
  return plain;
}

Bytes gunzipBeginning(ByteSpan start, std::size_t count) {
  Bytes plain(count);
  const auto state = inflaterOf(start);
  state->next_out = plain.data();
  state->avail_out = count;
  plain.resize(isal_inflate(state.get()) == ISAL_DECOMP_OK ? count - state->avail_out : 0);
  return plain;
}

}  // namespace reimagine::archives
