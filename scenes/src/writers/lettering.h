// Small capitals, to label scenes with.
#pragma once

#include <string_view>

#include "image/picture.h"

namespace reimagine::writers {

/// Draws `text`, 5 pixels high, centred on `x` with its top at `y`. It knows the letters, 2, - and _.
void letter(Picture& picture, std::string_view text, int x, int y, Rgba8 colour);

}  // namespace reimagine::writers
