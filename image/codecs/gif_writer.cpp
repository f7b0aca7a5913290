#include <gif_lib.h>

#include <utility>

#include "image/codecs/gif.h"
#include "image/palette.h"

namespace reimagine {
namespace {

int appendToBytes(GifFileType* gif, const GifByteType* data, int size) {
  auto& bytes = *static_cast<Bytes*>(gif->UserData);
  bytes.insert(bytes.end(), data, data + size);
  return size;
}

void checkGif(int status) {
  if (status == GIF_ERROR) fail("GIF compression failed");
}

}  // namespace

GifEncoder::GifEncoder(const Screen& screen, std::span<const Rgba8> palette, double framesPerSecond)
    : screen_(screen),
      framesPerSecond_(std::min(framesPerSecond, kFastest)),
      unchanged_(palette.size() < 256 ? static_cast<int>(palette.size()) : -1),
      gif_(EGifOpen(&pending_, appendToBytes, nullptr), [](GifFileType* gif) { EGifCloseFile(gif, nullptr); }) {
  if (!gif_) throw std::bad_alloc();
  std::array<GifColorType, 256> colours{};
  std::transform(palette.begin(), palette.end(), colours.begin(), [](Rgba8 c) { return GifColorType{c.r, c.g, c.b}; });
  const int bits = GifBitSize(static_cast<int>(std::min<std::size_t>(palette.size() + 1, 256)));
  const ColorMapObject map{1 << bits, bits, false, colours.data()};

  EGifSetGifVersion(gif_.get(), true);
  // In 64ths, from 15.
  gif_->AspectByte =
      screen.aspect.ratio() == 1 ? 0 : std::clamp(std::lround(screen.aspect.ratio() * 64) - 15, 1L, 255L);
  checkGif(EGifPutScreenDesc(gif_.get(), screen.width, screen.height, 8, 0, &map));
  constexpr std::string_view kLoopForEver{"!\xFF\x0BNETSCAPE2.0\3\1\0\0\0", 19};
  pending_.insert(pending_.end(), kLoopForEver.begin(), kLoopForEver.end());
}

Bytes GifEncoder::add(Bytes entries) {
  const int width = screen_.width;
  const auto at = [width](int x, int y) { return static_cast<std::size_t>(y) * width + x; };
  int left = width - 1, top = screen_.height - 1, right = -1, bottom = -1;
  for (int y = 0; y < screen_.height; ++y) {
    for (int x = 0; x < width; ++x) {
      if (!before_.empty() && entries[at(x, y)] == before_[at(x, y)]) continue;
      left = std::min(left, x), top = std::min(top, y), right = std::max(right, x), bottom = y;
    }
  }
  right = std::max(right, left), bottom = std::max(bottom, top);

  // Rounding the running time, not each delay, keeps the rate right: 30 a second is a mix of 3 and 4.
  const auto hundredths = [&](long frame) {
    return std::lround(100.0 * static_cast<double>(frame) / framesPerSecond_);
  };
  const int clear = before_.empty() ? -1 : unchanged_;
  const GraphicsControlBlock control{DISPOSE_DO_NOT, false,
                                     static_cast<int>(hundredths(frames_ + 1) - hundredths(frames_)), clear};
  ++frames_;
  std::array<GifByteType, 4> extension{};
  EGifGCBToExtension(&control, extension.data());
  checkGif(EGifPutExtension(gif_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data()));
  checkGif(EGifPutImageDesc(gif_.get(), left, top, right - left + 1, bottom - top + 1, false, nullptr));

  Bytes row(right - left + 1);
  for (int y = top; y <= bottom; ++y) {
    for (int x = left; x <= right; ++x)
      row[x - left] = clear >= 0 && entries[at(x, y)] == before_[at(x, y)] ? clear : entries[at(x, y)];
    checkGif(EGifPutLine(gif_.get(), row.data(), static_cast<int>(row.size())));
  }
  before_ = std::move(entries);
  return std::exchange(pending_, {});
}

Bytes GifEncoder::finish() {
  gif_.reset();
  return std::move(pending_);
}

Bytes encodeGif(const Picture& picture) {
  ColourCensus census;
  census.add(picture);
  const PaletteMap map(census.palette(256));
  GifEncoder encoder(picture.screen(), map.colours(), 1);
  Bytes bytes = encoder.add(map.entriesOf(picture));
  const Bytes end = encoder.finish();
  bytes.insert(bytes.end(), end.begin(), end.end());
  return bytes;
}

}  // namespace reimagine
