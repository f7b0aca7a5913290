// AmigaDOS's file systems, OFS and FFS, in the image of a floppy.
#pragma once

#include "files/archives/contents.h"

namespace reimagine::archives {

bool isAmigaDos(ByteSpan beginning);

void readAmigaDos(ByteSpan image, Allowance& allowance, Contents& contents);

}  // namespace reimagine::archives
