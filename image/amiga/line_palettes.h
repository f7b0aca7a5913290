// Palettes that change from line to line: SHAM, CTBL, BEAM and PCHG.
#pragma once

#include "files/iff.h"
#include "model/colour.h"

namespace reimagine {

/// Holds from `line` down. The line may be above the picture.
struct PaletteChange {
  int line;
  std::uint8_t entry;
  Rgba8 colour;
};

bool changesPaletteByLine(std::string_view id);

/// In order of line, for a picture `height` high. Damage ends the list with a warning.
std::vector<PaletteChange> readPaletteChanges(const iff::Chunk& chunk, int height, Diagnostics& diagnostics);

}  // namespace reimagine
