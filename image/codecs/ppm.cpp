#include "image/codecs/ppm.h"

#include "files/byte_writer.h"

namespace reimagine {

bool isNetpbm(ByteSpan start) {
  return start.size() > 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' && std::isspace(start[2]);
}

Bytes encodePpm(const Picture& picture) {
  Bytes bytes = ByteWriter().text(fmt::format("P6\n{} {}\n255\n", picture.width, picture.height)).release();
  const std::size_t header = bytes.size();
  bytes.resize(header + 3 * picture.pixels.size());
  std::uint8_t* out = &bytes[header];
  for (const Rgba8 pixel : picture.pixels) {
    const Rgba8 opaque = flattened(pixel);
    *out++ = opaque.r;
    *out++ = opaque.g;
    *out++ = opaque.b;
  }
  return bytes;
}

}  // namespace reimagine
