// Writes floppies, archives and packed files. It shares no code with their readers.
#pragma once

#include <map>

#include "scenes/src/writers/fields.h"

namespace reimagine::test {

using writers::Data;
/// By path.
using Members = std::map<std::string, Data>;

/// `flavour` is the boot block's: 0 for OFS and 1 for FFS, plus 2 if international. Headers and data follow the root
/// and its bitmap in the order of the paths.
Data amigaFloppy(const std::string& volume, const Members& members, int flavour = 0, int blocks = 1760);
/// Sets one long word of a block, and mends its checksum.
void patchBlock(Data& floppy, int block, int field, long value);
/// A DiskMasher file with unpacked tracks.
Data diskMashed(const Data& floppy);

/// The tracks of a two-sided image of nine sectors, run-length coded.
Data msaFile(const Data& image);

/// Stored as they are, but marked with `method` and, if it is given, `claimedSize`.
Data zipFile(const Members& members, int method = 0, long claimedSize = 0);
/// With level 0 headers.
Data lhaFile(const Members& members);
/// As one run of literals.
Data powerPacked(const Data& plain);

}  // namespace reimagine::test
