#include "image/amiga/rgbn.h"

#include "files/byte_writer.h"
#include "image/amiga/amiga_header.h"

namespace reimagine {
namespace {

struct Run {
  Rgba8 colour;
  bool genlock;
  std::size_t count;
};

/// A count of 0 means that a byte follows with the count, and if that is 0 too, a word. Nothing at the body's end.
std::optional<Run> readRun(ByteReader& in, bool deep) {
  if (in.left() < (deep ? 4 : 2)) return std::nullopt;
  Run run{};
  if (deep) {
    run.colour = {in.u8(), in.u8(), in.u8()};
    const unsigned last = in.u8();
    run = {run.colour, last >= 0x80, last & 0x7F};
  } else {
    const unsigned word = in.u16();
    const auto level = [word](int shift) { return static_cast<std::uint8_t>((word >> shift & 15) * 17); };
    run = {{level(12), level(8), level(4)}, (word & 8) != 0, word & 7};
  }
  if (run.count == 0 && in.left() >= 1) run.count = in.u8();
  if (run.count == 0 && in.left() >= 2) run.count = in.u16();
  return run;
}

void writeRun(const Run& run, bool deep, ByteWriter& out) {
  const Rgba8 c = run.colour;
  if (deep) {
    out.u8(c.r).u8(c.g).u8(c.b).u8((run.genlock ? 0x80 : 0) | run.count);
  } else {
    out.u16(c.r >> 4 << 12 | c.g >> 4 << 8 | c.b >> 4 << 4 | (run.genlock ? 8 : 0) | (run.count > 7 ? 0 : run.count));
    if (run.count > 7) out.u8(run.count);
  }
}

}  // namespace

Picture decodeRgbn(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  const bool deep = iff::formType(bytes) == "RGB8";
  const AmigaForm form = openAmigaForm(bytes, file, diagnostics);
  std::size_t present = 0;
  for (ByteReader in = form.body; const auto run = readRun(in, deep);) present += run->count;
  checkPixelsPresent(form, present, diagnostics);

  Picture picture(form.header.screen);
  picture.mode = deep ? ColourMode::kTrue24 : ColourMode::kTrue12;
  picture.formatHasAlpha = false;
  picture.colourZero.resize(picture.pixels.size());
  std::size_t at = 0;  // runs cross the ends of rows
  for (ByteReader in = form.body; const auto run = readRun(in, deep);) {
    for (const std::size_t end = std::min(at + run->count, picture.pixels.size()); at < end; ++at) {
      picture.pixels[at] = run->colour;
      picture.colourZero[at] = run->genlock;
    }
  }
  return picture;
}

static Bytes encodeRuns(const Picture& picture, bool deep) {
  const std::size_t longest = deep ? 127 : 255;  // Imagine cannot read longer counts in RGB8
  ByteWriter body;
  for (int y = 0; y < picture.height; ++y) {
    Run run{};
    for (int x = 0; x < picture.width; ++x) {
      const Rgba8 pixel = picture.at(x, y);
      const Run next{deep ? flattened(pixel) : toTwelveBits(flattened(pixel)), pixel.a == 0, 1};
      if (x > 0 && next.colour == run.colour && next.genlock == run.genlock && run.count < longest) {
        ++run.count;
        continue;
      }
      if (x > 0) writeRun(run, deep, body);
      run = next;
    }
    writeRun(run, deep, body);
  }
  return makeAmigaForm(deep ? "RGB8" : "RGBN", {.screen = picture.screen(), .planes = deep ? 25 : 13, .compression = 4},
                       body.bytes());
}

Bytes encodeRgbn(const Picture& picture) { return encodeRuns(picture, false); }
Bytes encodeRgb8(const Picture& picture) { return encodeRuns(picture, true); }

}  // namespace reimagine
