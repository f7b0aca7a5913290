// Reads ANIM 5, 7 and 8, and anim brushes.
#pragma once

#include "files/source.h"
#include "image/video/frame_reader.h"

namespace reimagine {

/// Every stored frame, so also the two with which a looping file repeats its start.
FrameReaderPtr openAnim(SourcePtr source, std::string file, Diagnostics& diagnostics);

}  // namespace reimagine
