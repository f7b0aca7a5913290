// gzip, which is also what makes an ADF an ADZ.
#pragma once

#include "files/archives/contents.h"

namespace reimagine::archives {

inline bool isGzip(ByteSpan beginning) { return startsWith(beginning, "\x1F\x8B\x08"); }

Bytes gunzip(ByteSpan bytes, Allowance& allowance);

/// Up to `count` bytes of what the start of a gzip file unpacks to.
Bytes gunzipBeginning(ByteSpan start, std::size_t count);

}  // namespace reimagine::archives
