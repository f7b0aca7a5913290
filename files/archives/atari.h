// Atari ST floppies: FAT12 in a plain image (.ST), or in one whose tracks are run-length coded (.MSA).
#pragma once

#include "files/archives/contents.h"

namespace reimagine::archives {

/// There is no signature, so the boot sector must describe a likely floppy.
bool isAtariFloppy(ByteSpan beginning);
void readAtariFloppy(ByteSpan image, Allowance& allowance, Contents& contents);

bool isMsa(ByteSpan beginning);
/// The plain image, up to the first track that is not whole.
Bytes unpackMsa(ByteSpan bytes, Allowance& allowance);

}  // namespace reimagine::archives
