#include "image/wholeness.h"

#include "image/codecs/png.h"
#include "image/picture_reader.h"

namespace reimagine {
namespace {

/// Boxes that fill the file exactly, with the index among them.
bool isWholeMp4(ByteReader in) {
  bool indexed = false;
  while (!in.atEnd()) {
    std::uint64_t size = in.u32(), header = 8;
    indexed |= in.text(4) == "moov";
    if (size == 1) {
      size = std::uint64_t{in.u32()} << 32;
      size |= in.u32();
      header = 16;
    }
    if (size < header) return false;
    in.skip(size - header);
  }
  return indexed;
}

/// A header and a segment, each an id and a size whose first byte says how long it is.
bool isWholeWebm(ByteReader in) {
  for (int element = 0; element < 2; ++element) {
    in.skip(4);
    const std::uint8_t first = in.u8();
    const int more = std::countl_zero(first);
    std::uint64_t size = first & (0x7F >> more);
    for (int k = 0; k < more; ++k) size = size << 8 | in.u8();
    in.skip(size);
  }
  return true;
}

}  // namespace

std::optional<Screen> sizeIfWhole(ByteSpan bytes) try {
  const auto video = [](bool whole) { return whole ? std::optional(Screen{0, 0}) : std::nullopt; };
  if (startsWith(bytes, "ftyp", 4)) return video(isWholeMp4({bytes, ""}));
  if (startsWith(bytes, "\x1A\x45\xDF\xA3")) return video(isWholeWebm({bytes, ""}));

  // These decoders make the best of a file that is cut.
  const std::string format = pictureFormat(bytes);
  if (format == "png") return checkPng(bytes, "");
  if (format == "jpeg" && !startsWith(bytes.last(2), "\xFF\xD9")) return std::nullopt;

  Diagnostics diagnostics;
  const FrameReaderPtr frames = openFrames(sourceOf({bytes.begin(), bytes.end()}), "", diagnostics);
  std::optional<Screen> screen;
  while (const auto frame = frames->next()) screen = frame->screen();
  const std::vector<std::string> warnings = diagnostics.warnings();
  return std::any_of(warnings.begin(), warnings.end(), describesDamage) ? std::nullopt : screen;
} catch (const Error&) {
  return std::nullopt;
}

}  // namespace reimagine
