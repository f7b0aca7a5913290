// FORM ISTG, the staging file of an Imagine project. Real files differ from the format's unofficial description, so
// wherever they do, the content of a chunk decides which layout it has.
#pragma once

#include "loader/load.h"

namespace reimagine::staging {

Loaded load(ByteSpan bytes, const Source& source, Library& library);

}  // namespace reimagine::staging
