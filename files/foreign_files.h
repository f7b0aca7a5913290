// Files that turn up on old disks and that Reimagine does not read.
#pragma once

#include "files/byte_reader.h"

namespace reimagine {

/// What a packed file or an archive is and how to get at its contents; "" for anything else.
std::string explainPacked(ByteSpan bytes);

}  // namespace reimagine
