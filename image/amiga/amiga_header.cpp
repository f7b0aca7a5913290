#include "image/amiga/amiga_header.h"

#include <numeric>

#include "files/byte_writer.h"
#include "image/amiga/bitplanes.h"
#include "image/amiga/ham.h"

namespace reimagine {
namespace {

constexpr int kEightBitPaletteFlag = 0x80;

void readBitmapHeader(ByteReader& in, AmigaHeader& header) {
  header.screen = {in.u16(), in.u16()};
  in.skip(4);  // its place on the screen
  header.planes = in.u8();
  header.masking = in.u8();
  header.compression = in.u8();
  header.eightBitPalette = (in.u8() & kEightBitPaletteFlag) != 0;
  header.transparentColour = in.u16();
  header.screen.aspect = readPixelAspect(in);
  checkPictureSize(header.screen.width, header.screen.height, in.where());
}

Rgba8 readInkColour(ByteReader& in) {
  const ByteSpan cmyk = in.bytes(4);
  const int paper = 255 - cmyk[3];
  const auto level = [&](int ink) { return static_cast<std::uint8_t>(paper - cmyk[ink] * paper / 255); };
  return {level(0), level(1), level(2)};
}

}  // namespace

PixelAspect readPixelAspect(ByteReader& in) {
  const int x = in.u8(), y = in.u8();
  return x > 0 && y > 0 ? PixelAspect{x / std::gcd(x, y), y / std::gcd(x, y)} : PixelAspect{};
}

void readColourChunk(const iff::Chunk& chunk, AmigaHeader& header, Diagnostics& diagnostics) {
  ByteReader in = chunk.body;
  if (const bool inks = chunk.id == "CMYK" && header.palette.empty(); inks || chunk.id == "CMAP") {
    const std::size_t count = std::min<std::size_t>(in.left() / (inks ? 4 : 3), 256);
    header.palette.resize(std::max(header.palette.size(), count));
    for (Rgba8& colour : std::span(header.palette).first(count))
      colour = inks ? readInkColour(in) : Rgba8{in.u8(), in.u8(), in.u8()};
  } else if (chunk.id == "CAMG" && in.left() >= 4) {
    // Old programs left junk here. A true high word names a monitor, and then the mode is marked as extended.
    constexpr std::uint32_t kExtended = 0x1000;
    if (const std::uint32_t mode = in.u32(); mode >> 16 == 0 || (mode & kExtended)) header.viewMode = mode;
  } else if (changesPaletteByLine(chunk.id)) {
    header.changes = readPaletteChanges(chunk, header.screen.height, diagnostics);
  } else if (chunk.id == "RAST") {
    diagnostics.warn("{}: its RAST palettes, which change by line on an Atari ST, are not applied", in.file());
  }
}

AmigaForm openAmigaForm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  ByteReader form = iff::openForm(bytes, file, diagnostics);
  AmigaHeader header;
  bool hasHeader = false;
  std::optional<ByteReader> body;
  std::optional<iff::Chunk> byLine;  // it needs the BMHD, which may come after it
  while (auto chunk = iff::nextChunk(form, diagnostics)) {
    if (chunk->id == "BMHD") {
      readBitmapHeader(chunk->body, header);
      hasHeader = true;
    } else if (chunk->id == "BODY" || chunk->id == "ABIT") {
      body = chunk->body;
    } else if (changesPaletteByLine(chunk->id)) {
      byLine = chunk;
    } else {
      readColourChunk(*chunk, header, diagnostics);
    }
  }
  if (!hasHeader) form.damaged("it has no BMHD chunk, so its size is unknown");
  if (!body) form.damaged("it has no BODY chunk, so it has no pixels");
  if (byLine) readColourChunk(*byLine, header, diagnostics);
  return {iff::formType(bytes), header, *body};
}

void checkPixelsPresent(const AmigaForm& form, std::size_t present, Diagnostics& diagnostics) {
  constexpr std::size_t kAlwaysAffordable = 1 << 20;
  const Screen& screen = form.header.screen;
  const std::size_t wanted = static_cast<std::size_t>(screen.width) * screen.height;
  if (present >= wanted) return;
  const std::string cause = fmt::format("it holds {} of {} rows", present / screen.width, screen.height);
  if (present == 0 || wanted > std::max(kAlwaysAffordable, 8 * present)) form.body.damaged(cause);
  diagnostics.warn("{}: {}; the rest is black", form.body.where(), cause);
}

AmigaHeader paletteHeader(const Screen& screen, ColourMode mode, std::vector<Rgba8> palette) {
  const bool indexed = mode == ColourMode::kIndexed;
  const int bits = indexed ? planesFor(palette.size()) : ham::dataBits(mode);
  palette.resize(std::size_t{1} << bits);
  return {.screen = screen,
          .planes = indexed ? bits : bits + 2,
          .compression = 1,
          .viewMode = indexed ? 0 : AmigaHeader::kHam,
          .palette = std::move(palette),
          .eightBitPalette = indexed};
}

Bytes makeAmigaForm(std::string_view type, const AmigaHeader& header, ByteSpan body, ByteSpan more) {
  const auto [width, height, aspect] = header.screen;
  ByteWriter bitmapHeader, palette, form;
  bitmapHeader.u16(width).u16(height).u32(0).u8(header.planes).u8(header.masking).u8(header.compression);
  bitmapHeader.u8(header.eightBitPalette ? kEightBitPaletteFlag : 0);
  bitmapHeader.u16(header.transparentColour).u8(aspect.x).u8(aspect.y).u16(width).u16(height);
  for (const Rgba8 colour : header.palette) palette.u8(colour.r).u8(colour.g).u8(colour.b);
  const bool hires =
      width >= 640 && !(header.planes == 6 && header.viewMode == AmigaHeader::kHam);  // HAM6 had no hi-res
  const std::uint32_t viewMode =
      header.viewMode.value_or(0) | (hires ? AmigaHeader::kHires : 0) | (height >= 400 ? AmigaHeader::kLace : 0);

  form.text(type).add(iff::makeChunk("BMHD", bitmapHeader.bytes())).add(more);
  if (!header.palette.empty()) form.add(iff::makeChunk("CMAP", palette.bytes()));
  form.add(iff::makeChunk("CAMG", ByteWriter().u32(viewMode).bytes())).add(iff::makeChunk("BODY", body));
  return iff::makeChunk("FORM", form.bytes());
}

}  // namespace reimagine
