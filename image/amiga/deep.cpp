#include "image/amiga/deep.h"

#include "image/amiga/amiga_header.h"
#include "image/amiga/byte_run.h"

namespace reimagine {
namespace {

/// The channel for each byte of a pixel, or null.
using DeepLayout = std::vector<std::uint8_t Rgba8::*>;

DeepLayout readDeepLayout(ByteReader in, Diagnostics& diagnostics) {
  constexpr int kOpacity = 17;
  constexpr std::array kChannels{&Rgba8::r, &Rgba8::g, &Rgba8::b, &Rgba8::a};
  DeepLayout layout;
  for (std::uint32_t left = in.u32(); left > 0; --left) {
    const int type = in.u16(), bits = in.u16();
    if (bits != 8) fail("{}: DEEP with elements of {} bits is not read, only 8", in.file(), bits);
    layout.push_back(type >= 1 && type <= 4 ? kChannels[type - 1] : type == kOpacity ? &Rgba8::a : nullptr);
  }
  for (const auto channel : std::span(kChannels).first(3)) {
    if (std::ranges::count(layout, channel) == 0) fail("{}: DEEP without red, green and blue is not read", in.file());
  }
  if (std::count(layout.begin(), layout.end(), nullptr) > 0)
    diagnostics.warn("{}: its elements other than colour and alpha are not shown", in.file());
  return layout;
}

void checkDeepCompression(int compression, std::string_view file) {
  constexpr std::array kNames{"Huffman", "dynamic Huffman", "JPEG", "TVDC"};
  if (compression < 2) return;
  fail("{}: DEEP compression {} ({}) is not read, only 0 and 1", file, compression,
       compression - 2 < std::ssize(kNames) ? kNames[compression - 2] : "unknown");
}

}  // namespace

Picture decodeDeep(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  ByteReader form = iff::openForm(bytes, file, diagnostics);
  AmigaHeader header{.screen = {0, 0}};
  Screen& screen = header.screen;
  DeepLayout layout;
  std::optional<ByteReader> body;
  while (auto chunk = iff::nextChunk(form, diagnostics)) {
    ByteReader& in = chunk->body;
    if (body) {
      if (chunk->id == "DBOD") diagnostics.warn("{}: it holds several pictures, and only the first is read", file);
    } else if (chunk->id == "DGBL") {
      screen = {in.u16(), in.u16()};
      header.compression = in.u16();
      screen.aspect = readPixelAspect(in);
    } else if (chunk->id == "DLOC") {
      screen = {in.u16(), in.u16(), screen.aspect};
    } else if (chunk->id == "DPEL") {
      layout = readDeepLayout(in, diagnostics);
    } else if (chunk->id == "DBOD") {
      body = in;
    }
  }
  if (layout.empty()) form.damaged("it has no DPEL chunk, so its pixels have no meaning");
  if (!body) form.damaged("it has no DBOD chunk, so it has no pixels");
  checkPictureSize(screen.width, screen.height, file);
  checkDeepCompression(header.compression, file);

  const std::size_t unit = layout.size(), wanted = static_cast<std::size_t>(screen.width) * screen.height;
  const Bytes unpacked = header.compression == 1 ? unpackByteRuns(*body, wanted * unit, unit) : Bytes();
  const ByteSpan data = header.compression == 1 ? ByteSpan(unpacked) : body->peek();
  const std::size_t present = std::min(wanted, data.size() / unit);
  checkPixelsPresent({"DEEP", header, *body}, present, diagnostics);

  Picture picture(screen);
  picture.formatHasAlpha = std::ranges::count(layout, &Rgba8::a) > 0;
  for (std::size_t k = 0; k < present * unit; ++k) {
    if (const auto channel = layout[k % unit]) picture.pixels[k / unit].*channel = data[k];
  }
  return picture;
}

}  // namespace reimagine
