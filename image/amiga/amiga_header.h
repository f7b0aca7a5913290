// The chunks that ILBM, ACBM, PBM, ANIM, RGBN and RGB8 share.
#pragma once

#include "files/iff.h"
#include "image/amiga/line_palettes.h"
#include "image/picture.h"

namespace reimagine {

struct AmigaHeader {
  enum Masking { kNoMask = 0, kMaskPlane = 1, kTransparentColour = 2 };
  static constexpr std::uint32_t kLace = 0x4, kHalfBrite = 0x80, kHam = 0x800, kHires = 0x8000;

  Screen screen;
  int planes = 0, masking = kNoMask, compression = 0, transparentColour = 0;
  std::optional<std::uint32_t> viewMode{};  ///< CAMG
  std::vector<Rgba8> palette{};
  bool eightBitPalette = false;  ///< the BMHD vouches for the low nibbles
  std::vector<PaletteChange> changes{};
};

struct AmigaForm {
  std::string type;
  AmigaHeader header;
  ByteReader body;
};

/// Two bytes. Square if either is 0.
PixelAspect readPixelAspect(ByteReader& in);

/// Takes in a chunk that sets the palette or the view mode, and passes over any other.
void readColourChunk(const iff::Chunk& chunk, AmigaHeader& header, Diagnostics& diagnostics);

/// Throws Damage if the FORM has no usable BMHD or no BODY.
AmigaForm openAmigaForm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics);

/// Refuses a header that claims far more pixels than the `present` ones of its body, before they are allocated.
/// Warns if fewer are missing.
void checkPixelsPresent(const AmigaForm& form, std::size_t present, Diagnostics& diagnostics);

/// For writing a packed picture that is indexed, HAM6 or HAM8. The palette is filled up with black.
AmigaHeader paletteHeader(const Screen& screen, ColourMode mode, std::vector<Rgba8> palette);

/// A whole file, with `more` chunks after its BMHD.
/// The view mode gains the hi-res and interlace bits that the size calls for.
Bytes makeAmigaForm(std::string_view type, const AmigaHeader& header, ByteSpan body, ByteSpan more = {});

}  // namespace reimagine
