// How different two pictures look, as opposed to how different their numbers are.
//
// OpenImageIO has Yee's metric, but Debian 12's build of it is blind to brightness: grey and white pass as the same.
#pragma once

#include "image/picture.h"

namespace reimagine {

/// The pixels where the difference in CIELAB, averaged over 3 x 3 so that dithering cancels, is noticeable: above 2.3.
/// Colours are taken as sRGB, which is how a screen shows them. Both pictures must have the same size.
std::size_t countVisiblyDifferent(const Picture& a, const Picture& b);

}  // namespace reimagine
