// Tells an output that is whole from one that is empty, cut or ruined.
#pragma once

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// Of a picture in any format that is written. A whole MP4 or WebM has a size of 0 x 0, since only its frame is looked
/// at and not its content.
std::optional<Screen> sizeIfWhole(ByteSpan bytes);

}  // namespace reimagine
