// ByteRun1, the run-length coding of IFF pictures.
#pragma once

#include "files/byte_writer.h"

namespace reimagine {

/// Until there are `size` bytes or the body ends. Runs may cross rows. DEEP counts whole pixels of `unit` bytes.
Bytes unpackByteRuns(ByteReader in, std::size_t size, std::size_t unit = 1);

void packByteRuns(ByteSpan row, ByteWriter& out);

}  // namespace reimagine
