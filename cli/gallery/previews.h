// An entry's facts, thumbnail, large picture and strip of frames.
#pragma once

#include "cli/gallery/sitting.h"

namespace reimagine::gallery {

/// Never throws for a bad or slow entry: the record says so, and `sitting` keeps the pictures that were done by then.
void preview(const Entry& entry, const Screen& thumbnail, Sitting& sitting, Record& record);

}  // namespace reimagine::gallery
