#include "image/codecs/pcx.h"

#include "image/codecs/backing.h"

namespace reimagine {
namespace {

std::vector<Rgba8> readPcxColours(ByteReader in, std::size_t count) {
  std::vector<Rgba8> palette(count);
  for (Rgba8& colour : palette) colour = {in.u8(), in.u8(), in.u8()};
  return palette;
}

/// The 256 colours at the end of the file, which `rest` then leaves out.
std::vector<Rgba8> takePcxPalette(ByteReader& rest, Diagnostics& diagnostics) {
  constexpr std::size_t kSize = 1 + 3 * 256;
  if (rest.left() >= kSize && rest.peek()[rest.left() - kSize] == 12) {
    ByteReader end = rest;
    rest = end.take(end.left() - kSize);
    end.skip(1);
    return readPcxColours(end, 256);
  }
  diagnostics.warn("{}: it has no palette at its end, and is shown in greys", rest.file());
  std::vector<Rgba8> greys(256);
  for (int k = 0; k < 256; ++k) greys[k] = toRgba8(splat(fromByte(k)));
  return greys;
}

/// Until there are `size` bytes or the file ends. Runs may cross rows.
Bytes unpackPcxRuns(ByteReader in, std::size_t size, bool packed) {
  constexpr std::uint8_t kRun = 0xC0;
  Bytes out;
  while (out.size() < size && !in.atEnd()) {
    const std::uint8_t byte = in.u8();
    if (!packed || byte < kRun) {
      out.push_back(byte);
    } else if (!in.atEnd()) {
      out.insert(out.end(), byte - kRun, in.u8());
    }
  }
  return out;
}

}  // namespace

bool isPcx(ByteSpan bytes) {
  return bytes.size() >= 12 && bytes[0] == 10 && bytes[1] <= 5 && bytes[1] != 1 && bytes[2] <= 1 && bytes[3] <= 8 &&
         std::has_single_bit(bytes[3]);
}

Picture decodePcx(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  ByteReader in(bytes, file, std::endian::little), header = in.take(128);
  header.skip(2);
  const bool packed = header.u8() == 1;
  const int bits = header.u8(), left = header.u16(), top = header.u16();
  const int width = header.u16() - left + 1, height = header.u16() - top + 1;
  header.skip(4);  // dots per inch, or just as often the size of the screen
  const ByteReader colours = header.take(48);
  header.skip(1);
  const int planes = header.u8(), depth = bits * planes;
  const std::size_t lineBytes = header.u16(), rowBytes = lineBytes * planes;
  const bool direct = bits == 8 && (planes == 3 || planes == 4);
  checkPictureSize(width, height, file);
  if (!direct && (depth < 1 || depth > 4) && (bits != 8 || planes != 1))
    fail("{}: PCX with {} planes of {} bits is not read", file, planes, bits);
  if (lineBytes * 8 < static_cast<std::size_t>(width) * bits) header.damaged("its lines are too short for its width");
  checkPixelsBacked({width, height}, in.left(), file);

  std::vector<Rgba8> palette;
  if (depth == 1) palette = {Rgba8{}, {255, 255, 255}};
  if (depth > 1 && depth <= 4) palette = readPcxColours(colours, 1U << depth);
  if (depth == 8) palette = takePcxPalette(in, diagnostics);
  const Bytes data = unpackPcxRuns(in.call("pixels"), rowBytes * height, packed);
  const int rows = static_cast<int>(std::min<std::size_t>(data.size() / rowBytes, height));
  if (rows == 0) in.damaged("cut short before the end of its first row");
  if (rows < height) diagnostics.warn("{}: it holds {} of {} rows; the rest is black", in.where(), rows, height);

  Picture picture(Screen{width, height});
  picture.mode = direct ? ColourMode::kTrue24 : ColourMode::kIndexed;
  picture.formatHasAlpha = depth == 32;
  picture.palette = palette;
  picture.colourZero.resize(picture.pixels.size());
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < width; ++x) {
      const auto sample = [&](int plane) -> std::uint8_t {
        return data[y * rowBytes + plane * lineBytes + x * bits / 8] >> (8 - bits - x * bits % 8) & ((1 << bits) - 1);
      };
      if (direct) {
        picture.at(x, y) = {sample(0), sample(1), sample(2), planes == 4 ? sample(3) : std::uint8_t{255}};
        continue;
      }
      int entry = 0;
      for (int plane = 0; plane < planes; ++plane) entry |= sample(plane) << plane * bits;
      picture.at(x, y) = palette[entry];
      picture.colourZero[static_cast<std::size_t>(y) * width + x] = entry == 0;
    }
  }
  return picture;
}

}  // namespace reimagine
