// FLI and FLC, the 256-colour animations of Autodesk Animator, which Imagine for the PC also wrote.
#pragma once

#include "files/source.h"
#include "image/video/frame_reader.h"

namespace reimagine {

bool isFlic(ByteSpan bytes);

/// As many frames as the header counts, so not the ring frame that leads back to the first.
FrameReaderPtr openFlic(SourcePtr source, std::string file, Diagnostics& diagnostics);

}  // namespace reimagine
