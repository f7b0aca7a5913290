// Files that turn up on old disks and that Reimagine does not read.
#pragma once

#include "files/byte_reader.h"

namespace reimagine {

/// What a file is that is still packed after the tree has opened it, and what to do; "" for anything else.
std::string explainPacked(ByteSpan bytes);

}  // namespace reimagine
