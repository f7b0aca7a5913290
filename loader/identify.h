// Tells formats apart by content. Rescued files have no extensions, or misleading ones.
#pragma once

#include "files/byte_reader.h"

namespace reimagine {

enum class Format { kOther, kTddd, kStaging, kCad3d, kTmd, kTod, kTim };

Format identify(ByteSpan bytes);

/// What a file is, and what to do with it: "it is...".
std::string explainFile(ByteSpan bytes);

}  // namespace reimagine
