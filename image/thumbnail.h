// Small copies of pictures, made without OpenImageIO.
#pragma once

#include "image/picture.h"

namespace reimagine {

/// The most square pixels in `box` that have the displayed shape of `screen`.
Screen fittedInto(const Screen& screen, const Screen& box);

/// Each new pixel is the mean of the area that it covers, so an enlarged pixel stays a crisp block.
Picture areaScaled(const Picture& picture, const Screen& screen);

}  // namespace reimagine
