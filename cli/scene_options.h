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
  std::vector<FrameRange> frames;
  bool turntable = false;
};

/// What the picture shows, and how. Of the ways to give a size, each overrides those before it.
struct ViewOptions {
  std::optional<Path> like;
  std::optional<Screen> preset, size;
  std::optional<PixelAspect> aspect;
  CameraRequest camera;
  std::vector<NamedBearing> views;  ///< the last is also the camera's
  Settings settings;
};

void addSearch(Command& command, SearchPaths& o);
void addScene(Command& command, SceneOptions& o);
void addView(Command& command, ViewOptions& o);
/// How `render` and `convert` write their pictures.
struct OutputOptions {
  std::optional<ColourMode> mode;
  std::optional<double> framesPerSecond;
  bool squarePixels = false;
};

void addOutput(Command& command, OutputOptions& o);

}  // namespace reimagine
