#include <unordered_map>

#include "image/amiga/ham.h"
#include "image/amiga/ilbm.h"
#include "image/amiga/ilbm_body.h"

namespace reimagine {
namespace {

std::uint32_t trueColourValue(Rgba8 pixel) {
  const Rgba8 c = flattened(pixel);
  return c.r | c.g << 8 | c.b << 16;
}

/// For each pixel, the first entry that has its colour, or else the nearest.
std::vector<std::uint32_t> ilbmEntries(const Picture& picture) {
  std::unordered_map<std::uint32_t, std::uint32_t> known;
  std::vector<std::uint32_t> values;
  values.reserve(picture.pixels.size());
  for (const Rgba8 pixel : picture.pixels) {
    const auto [entry, fresh] = known.try_emplace(trueColourValue(pixel));
    if (fresh) entry->second = ham::nearestEntry(picture.palette, flattened(pixel));
    values.push_back(entry->second);
  }
  return values;
}

}  // namespace

Bytes encodeIlbm(const Picture& picture, ColourMode mode) {
  AmigaHeader header{.screen = picture.screen(), .planes = 24, .compression = 1};
  std::vector<std::uint32_t> values;
  if (mode == ColourMode::kHam6 || mode == ColourMode::kHam8) {
    const bool given = picture.mode == mode && picture.palette.size() == std::size_t{1} << ham::dataBits(mode);
    header = paletteHeader(picture.screen(), mode, given ? picture.palette : ham::fitPalette(picture, mode));
    values = ham::encode(picture, header.palette, mode);
  } else if (mode == ColourMode::kIndexed && !picture.palette.empty() && picture.palette.size() <= 256) {
    header = paletteHeader(picture.screen(), mode, picture.palette);
    values = ilbmEntries(picture);
  } else {
    values.resize(picture.pixels.size());
    std::ranges::transform(picture.pixels, values.begin(), trueColourValue);
  }
  const Bitplanes planes = Bitplanes::of(values, picture.width, picture.height, header.planes, picture.width);
  return makeAmigaForm("ILBM", header, packBitplanes(planes));
}

}  // namespace reimagine
