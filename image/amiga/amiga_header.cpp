#include "image/amiga/amiga_header.h"

#include <numeric>

#include "files/byte_writer.h"

namespace reimagine {
namespace {

void readBitmapHeader(ByteReader& in, AmigaHeader& header) {
  header.screen = {in.u16(), in.u16()};
  in.skip(4);  // its place on the screen
  header.planes = in.u8();
  header.masking = in.u8();
  header.compression = in.u8();
  in.skip(1);
  header.transparentColour = in.u16();
  const int x = in.u8(), y = in.u8();
  if (x > 0 && y > 0) header.screen.aspect = {x / std::gcd(x, y), y / std::gcd(x, y)};
  checkPictureSize(header.screen.width, header.screen.height, in.where());
}

bool changesPaletteByLine(const std::string& id) {
  return id == "SHAM" || id == "PCHG" || id == "CTBL" || id == "BEAM";
}

}  // namespace

AmigaForm openAmigaForm(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  ByteReader form = iff::openForm(bytes, file, diagnostics);
  AmigaHeader header;
  bool hasHeader = false;
  std::optional<ByteReader> body;
  while (auto chunk = iff::nextChunk(form, diagnostics)) {
    ByteReader& in = chunk->body;
    if (chunk->id == "BMHD") {
      readBitmapHeader(in, header);
      hasHeader = true;
    } else if (chunk->id == "CMAP") {
      header.palette.resize(std::min<std::size_t>(in.left() / 3, 256));
      for (Rgba8& colour : header.palette) colour = {in.u8(), in.u8(), in.u8()};
    } else if (chunk->id == "CAMG" && in.left() >= 4) {
      header.viewMode = in.u32();
    } else if (chunk->id == "BODY") {
      body = in;
    } else if (changesPaletteByLine(chunk->id)) {
      diagnostics.warn("{}: its palette changes from line to line are not applied", in.where());
    }
  }
  if (!hasHeader) form.damaged("it has no BMHD chunk, so its size is unknown");
  if (!body) form.damaged("it has no BODY chunk, so it has no pixels");
  return {header, *body};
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

Bytes makeAmigaForm(std::string_view type, const AmigaHeader& header, ByteSpan body) {
  const auto [width, height, aspect] = header.screen;
  ByteWriter bitmapHeader, palette, form;
  bitmapHeader.u16(width).u16(height).u32(0).u8(header.planes).u8(header.masking).u8(header.compression).u8(0);
  bitmapHeader.u16(header.transparentColour).u8(aspect.x).u8(aspect.y).u16(width).u16(height);
  for (const Rgba8 colour : header.palette) palette.u8(colour.r).u8(colour.g).u8(colour.b);
  const bool hires =
      width >= 640 && !(header.planes == 6 && header.viewMode == AmigaHeader::kHam);  // HAM6 had no hi-res
  const std::uint32_t viewMode =
      header.viewMode.value_or(0) | (hires ? AmigaHeader::kHires : 0) | (height >= 400 ? AmigaHeader::kLace : 0);

  form.text(type).add(iff::makeChunk("BMHD", bitmapHeader.bytes()));
  if (!header.palette.empty()) form.add(iff::makeChunk("CMAP", palette.bytes()));
  form.add(iff::makeChunk("CAMG", ByteWriter().u32(viewMode).bytes())).add(iff::makeChunk("BODY", body));
  return iff::makeChunk("FORM", form.bytes());
}

}  // namespace reimagine
