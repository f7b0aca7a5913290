// A libFuzzer target for packed files, archives and floppies. Trouble must be recorded: anything thrown is a fault.
#include "files/archives/member.h"

namespace reimagine {
namespace {

/// A changed block of an AmigaDOS disk fails its checksum and is read no further, so some inputs get theirs mended.
void mendChecksums(Bytes& image) {
  constexpr std::size_t kBlock = 512, kChecksum = 20;
  for (std::size_t at = 2 * kBlock; at + kBlock <= image.size(); at += kBlock) {
    std::fill_n(&image[at + kChecksum], 4, 0);
    std::uint32_t sum = 0;
    for (ByteReader in(ByteSpan(image).subspan(at, kBlock), ""); !in.atEnd();) sum -= in.u32();
    for (int k = 0; k < 4; ++k) image[at + kChecksum + k] = sum >> 8 * (3 - k);
  }
}

}  // namespace
}  // namespace reimagine

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace reimagine;
  Bytes bytes(data, data + size);
  if (startsWith(bytes, "DOS") && size > 4 && bytes[4] % 2 == 0) mendChecksums(bytes);
  archives::unpackFile(*sourceOf(std::move(bytes))).weight();
  return 0;
}
