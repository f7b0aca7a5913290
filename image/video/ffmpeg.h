// Today's video formats, through the ffmpeg program.
#pragma once

#include "files/source.h"
#include "image/video/frame_reader.h"
#include "image/video/video.h"

namespace reimagine {

/// MP4, QuickTime, Matroska, WebM or AVI.
bool isModernVideo(ByteSpan start);
bool isAnimatedPng(ByteSpan start);

FrameReaderPtr openWithFfmpeg(SourcePtr source, std::string file, Diagnostics& diagnostics);

/// MP4 or WebM, by the extension.
std::unique_ptr<VideoWriter> writeWithFfmpeg(const Path& path, const Screen& screen, double framesPerSecond,
                                             ColourScheme scheme);

}  // namespace reimagine
