#include <gif_lib.h>

#include "image/codecs/gif.h"

namespace reimagine {
namespace {

class GifReader final : public FrameReader {
 public:
  GifReader(SourcePtr source, std::string file, Diagnostics& diagnostics)
      : source_(std::move(source)), file_(std::move(file)), diagnostics_(diagnostics) {
    int error = 0;
    gif_.reset(DGifOpen(this, readMore, &error));
    if (!gif_) damaged(error);
    checkPictureSize(gif_->SWidth, gif_->SHeight, file_);
    checkSizeIsCredible(gif_->SWidth, gif_->SHeight, source_->size(), file_);
    const float aspect = gif_->AspectByte == 0 ? 1 : static_cast<float>(gif_->AspectByte + 15) / 64;
    screen_ = Picture({gif_->SWidth, gif_->SHeight, nearestAspect(aspect)});
    screen_.mode = ColourMode::kIndexed;
    std::fill(screen_.pixels.begin(), screen_.pixels.end(), kClear);
  }

  std::optional<Picture> next() override {
    std::optional<Picture> frame;
    if (frames_ == 0) frame = readFrame();
    if (frames_ == 0) fail<Damage>("{}: the GIF holds no picture", file_);
    if (!frame && gif_) survive(diagnostics_, "the frames from there on are left out", [&] { frame = readFrame(); });
    if (!frame) gif_.reset();
    return frame;
  }

  std::optional<double> framesPerSecond() const override {
    return frames_ > 1 ? std::optional(100.0 * frames_ / hundredths_) : std::nullopt;
  }

 private:
  static constexpr Rgba8 kClear{0, 0, 0, 0};

  /// Nothing may be thrown through giflib, so a failed read looks like the file's end.
  static int readMore(GifFileType* gif, GifByteType* out, int size) try {
    auto& self = *static_cast<GifReader*>(gif->UserData);
    if (self.offset_ + size > self.bufferStart_ + self.buffer_.size())
      self.buffer_ = self.source_->read(self.bufferStart_ = self.offset_, std::max(size, 1 << 16));
    const ByteSpan rest = ByteSpan(self.buffer_).subspan(self.offset_ - self.bufferStart_);
    const std::size_t count = std::min<std::size_t>(size, rest.size());
    std::copy_n(rest.begin(), count, out);
    self.offset_ += count;
    return static_cast<int>(count);
  } catch (const Error&) {
    return 0;
  }

  [[noreturn]] void damaged(int error) const {
    const char* cause = GifErrorString(error);
    fail<Damage>("{}: GIF data at byte {}: {}", file_, offset_,
                 error == D_GIF_ERR_READ_FAILED || !cause ? "cut short" : cause);
  }

  void check(int status) const {
    if (status == GIF_ERROR) damaged(gif_->Error);
  }

  std::optional<Picture> readFrame() {
    GraphicsControlBlock control{DISPOSAL_UNSPECIFIED, false, 0, NO_TRANSPARENT_COLOR};
    for (GifRecordType record{}; record != IMAGE_DESC_RECORD_TYPE;) {
      check(DGifGetRecordType(gif_.get(), &record));
      if (record == TERMINATE_RECORD_TYPE) return std::nullopt;
      if (record != EXTENSION_RECORD_TYPE) continue;
      int code = 0;
      GifByteType* block = nullptr;
      check(DGifGetExtension(gif_.get(), &code, &block));
      if (block && code == GRAPHICS_EXT_FUNC_CODE) DGifExtensionToGCB(block[0], block + 1, &control);
      while (block) check(DGifGetExtensionNext(gif_.get(), &block));
    }
    check(DGifGetImageHeader(gif_.get()));

    const Pixels before = control.DisposalMode == DISPOSE_PREVIOUS ? screen_.pixels : Pixels();
    draw(control.TransparentColor);
    Picture frame = screen_;
    if (control.DisposalMode == DISPOSE_PREVIOUS) screen_.pixels = before;
    const GifImageDesc& part = gif_->Image;
    for (int y = part.Top;
         control.DisposalMode == DISPOSE_BACKGROUND && y < std::min(part.Top + part.Height, screen_.height); ++y) {
      for (int x = part.Left; x < std::min(part.Left + part.Width, screen_.width); ++x) screen_.at(x, y) = kClear;
    }
    ++frames_;
    hundredths_ += control.DelayTime < 2 ? 10 : control.DelayTime;  // as viewers play it
    return frame;
  }

  void draw(int clearEntry) {
    const GifImageDesc& part = gif_->Image;
    const ColorMapObject* map = part.ColorMap ? part.ColorMap : gif_->SColorMap;
    if (!map) damaged(D_GIF_ERR_NO_COLOR_MAP);
    if (part.Width < 1 || part.Height < 1) damaged(D_GIF_ERR_IMAGE_DEFECT);
    std::vector<Rgba8>& palette = screen_.palette;
    palette.resize(map->ColorCount);
    std::transform(map->Colors, map->Colors + map->ColorCount, palette.begin(), [](GifColorType c) {
      return Rgba8{c.Red, c.Green, c.Blue};
    });

    // The first row and the step of each pass.
    using Passes = std::vector<std::pair<int, int>>;
    Bytes row(part.Width);
    for (const auto& [first, step] : part.Interlace ? Passes{{0, 8}, {4, 8}, {2, 4}, {1, 2}} : Passes{{0, 1}}) {
      for (int y = part.Top + first; y < part.Top + part.Height; y += step) {
        check(DGifGetLine(gif_.get(), row.data(), part.Width));
        for (int x = 0; y < screen_.height && x < std::min(part.Width, screen_.width - part.Left); ++x) {
          if (row[x] != clearEntry) screen_.at(part.Left + x, y) = row[x] < palette.size() ? palette[row[x]] : Rgba8{};
        }
      }
    }
  }

  SourcePtr source_;
  std::string file_;
  Diagnostics& diagnostics_;
  Bytes buffer_;
  std::size_t offset_ = 0, bufferStart_ = 0;
  std::unique_ptr<GifFileType, void (*)(GifFileType*)> gif_{nullptr,
                                                            [](GifFileType* gif) { DGifCloseFile(gif, nullptr); }};
  Picture screen_;
  int frames_ = 0;
  double hundredths_ = 0;
};

}  // namespace

FrameReaderPtr openGif(SourcePtr source, std::string file, Diagnostics& diagnostics) {
  return std::make_unique<GifReader>(std::move(source), std::move(file), diagnostics);
}

}  // namespace reimagine
