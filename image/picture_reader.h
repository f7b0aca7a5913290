// Reads a picture or an animation in any format, which it tells by content.
#pragma once

#include "files/tree.h"
#include "image/video/frame_reader.h"

namespace reimagine {

/// "ILBM", "png"... if the first bytes of a file are those of a common picture format; otherwise "".
std::string pictureFormat(ByteSpan bytes);

/// A still picture is an animation of one frame. `diagnostics` must outlive the reader.
FrameReaderPtr openFrames(SourcePtr source, const std::string& file, Diagnostics& diagnostics);

/// The first frame, with a warning if there are more.
Picture readPicture(const FileTree& tree, const Path& path, Diagnostics& diagnostics);

/// The still formats that are decoded here rather than by OpenImageIO. Nothing for any other.
std::optional<Picture> decodePeriodPicture(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

}  // namespace reimagine
