// How different two pictures look, as opposed to how different their numbers are.
//
// OpenImageIO has Yee's metric, but Debian 12's build of it is blind to brightness: grey and white pass as the same.
#pragma once

#include "image/picture.h"

namespace reimagine {

/// Marks each pixel that differs, if the difference in CIELAB, averaged over 3 x 3 so that dithering cancels, is
/// noticeable there: above 2.3. Colours are taken as sRGB, which is how a screen shows them. All three have one size.
void markVisiblyDifferent(const Picture& a, const Picture& b, std::vector<bool>& marks);

}  // namespace reimagine
