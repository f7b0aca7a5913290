// The options that several commands share: what to load, and how to look at it.
#pragma once

#include "cli/option_table.h"
#include "image/picture.h"
#include "loader/load.h"
#include "model/framing.h"
#include "tracer/settings.h"

namespace reimagine {

/// What to load, and which of its frames.
struct SceneOptions {
  LoadRequest load;
  SearchPaths search;
  std::optional<FrameRange> frames;
  bool turntable = false;
};

/// What the picture shows, and how. Of the ways to give a size, each overrides those before it.
struct ViewOptions {
  std::optional<Path> like;
  std::optional<Screen> preset, size;
  std::optional<PixelAspect> aspect;
  CameraRequest camera;
  Settings settings;
};

void addSearch(Command& command, SearchPaths& o);
void addScene(Command& command, SceneOptions& o);
void addView(Command& command, ViewOptions& o);
void addMode(const Options& add, std::optional<ColourMode>& mode);

}  // namespace reimagine
