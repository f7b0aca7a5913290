// The renders that go into each picture: one, one for each eye, or one for each cell of a sheet.
#pragma once

#include "cli/scene_options.h"

namespace reimagine {

enum class Stereo { kLeft, kRight, kPair, kAnaglyph };

struct Shot {
  int frame;  ///< of the input
  std::function<Scene()> pose;
};

struct Shots {
  std::vector<Shot> list;
  Settings settings;  ///< of each shot
  Screen screen;      ///< of the picture
  std::size_t perPicture = 1;
  std::function<Picture(std::span<const Picture>)> compose{};  ///< unless a shot is the picture
};

/// The size of the pictures, if each eye sees `screen`.
Screen stereoScreen(Screen screen, std::optional<Stereo> stereo);

Shots shotsOfFrames(const Animation& loaded, std::span<const int> frames, const ViewOptions& view,
                    const Settings& settings, std::optional<Stereo> stereo, Diagnostics& diagnostics);

/// A cell for each of the views in each of the frames. One frame and no view give the six sides.
Shots shotsOfSheet(const Animation& loaded, std::span<const int> frames, const ViewOptions& view,
                   const Settings& settings, Diagnostics& diagnostics);

}  // namespace reimagine
