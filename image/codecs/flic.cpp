#include "image/codecs/flic.h"

#include "image/codecs/backing.h"
#include "image/codecs/flic_chunks.h"

namespace reimagine {
namespace {

constexpr int kFliMagic = 0xAF11, kFlcMagic = 0xAF12, kDeepFlicMagic = 0xAF44;

class FlicReader : public FrameReader {
 public:
  FlicReader(SourcePtr source, std::string file, Diagnostics& diagnostics)
      : source_(std::move(source)), file_(std::move(file)), diagnostics_(diagnostics) {
    const Bytes header = source_->read(0, kFileHeader);
    ByteReader in = ByteReader(header, file_, std::endian::little).take(kFileHeader);
    in.skip(4);
    const bool fli = in.u16() == kFliMagic;
    count_ = in.u16();
    Screen& screen = canvas_.screen = {in.u16(), in.u16()};
    const int depth = in.u16();
    if (depth != 8 && depth != 0) fail("{}: FLC with {} bits a pixel is not read, only 8", file_, depth);
    if (count_ == 0) in.damaged("it counts no frames");
    in.skip(2);
    period_ = fli ? in.u16() / 70.0 : in.u32() / 1000.0;
    in.skip(18);
    const int across = fli ? 0 : in.u16(), down = fli ? 0 : in.u16();  // so many pixels make a square
    if (across > 0 && down > 0) {
      screen.aspect = nearestAspect(static_cast<float>(down) / static_cast<float>(across));
    } else if (screen.width == 320 && screen.height == 200) {
      screen.aspect = {5, 6};
    }
    checkPictureSize(screen.width, screen.height, file_);
    checkPixelsBacked(screen, source_->size(), file_);
    canvas_.entries.resize(static_cast<std::size_t>(screen.width) * screen.height);
  }

  std::optional<Picture> next() override {
    if (frames_ == count_) return std::nullopt;
    if (frames_ == 0) {
      readFrame();
    } else if (!survive(diagnostics_, fmt::format("the animation ends with frame {}", frames_), [&] { readFrame(); })) {
      count_ = frames_;
      return std::nullopt;
    }
    ++frames_;
    Picture picture(canvas_.screen);
    picture.mode = ColourMode::kIndexed;
    picture.formatHasAlpha = false;
    picture.palette = canvas_.palette;
    picture.colourZero.resize(picture.pixels.size());
    for (std::size_t k = 0; k < picture.pixels.size(); ++k) {
      picture.pixels[k] = canvas_.palette[canvas_.entries[k]];
      picture.colourZero[k] = canvas_.entries[k] == 0;
    }
    return picture;
  }

  std::optional<double> framesPerSecond() const override {
    const double mean = frames_ > 0 ? seconds_ / frames_ : period_;
    return mean > 0 ? std::optional(1 / mean) : std::nullopt;
  }

 private:
  static constexpr std::size_t kFileHeader = 128, kChunkHeader = 6;

  void readFrame() {
    constexpr int kFrame = 0xF1FA, kSettings = 0xF100;
    for (int type = 0; type != kFrame;) {
      const auto damaged = [&](const char* cause) { fail<Damage>("{}: chunk at byte {}: {}", file_, at_, cause); };
      if (at_ + kChunkHeader > source_->size()) damaged("cut short");
      const Bytes head = source_->read(at_, kChunkHeader);
      ByteReader in(head, file_, std::endian::little);
      const std::size_t size = in.u32();
      type = in.u16();
      if (size < kChunkHeader || (type != kFrame && type != kSettings)) damaged("it is no frame");
      if (at_ + size > source_->size()) damaged("cut short");
      if (type == kFrame) applyFrame(source_->read(at_, size));
      at_ += size;
    }
  }

  void applyFrame(ByteSpan bytes) {
    const std::string name = fmt::format("{}, frame {} (from byte {})", file_, frames_ + 1, at_);
    ByteReader in(bytes, name, std::endian::little);
    in.skip(kChunkHeader);
    const int chunks = in.u16(), milliseconds = in.u16();
    in.skip(6);
    for (int k = 0; k < chunks; ++k) {
      const std::size_t size = std::max<std::size_t>(in.call("chunk").u32(), kChunkHeader) - kChunkHeader;
      const int type = in.u16();
      if (!applyFlicChunk(type, in.take(std::min(size, in.left())), canvas_))
        diagnostics_.warn("{}: its chunks of type {} are not read", file_, type);
    }
    seconds_ += milliseconds > 0 ? milliseconds / 1000.0 : period_;
  }

  SourcePtr source_;
  std::string file_;
  Diagnostics& diagnostics_;
  FlicCanvas canvas_;
  std::size_t at_ = kFileHeader;
  int count_ = 0, frames_ = 0;
  double period_ = 0, seconds_ = 0;
};

}  // namespace

bool isFlic(ByteSpan bytes) {
  const int magic = bytes.size() >= 6 ? bytes[5] << 8 | bytes[4] : 0;
  return (magic == kFliMagic || magic == kFlcMagic || magic == kDeepFlicMagic) && !startsWith(bytes, "FORM");
}

FrameReaderPtr openFlic(SourcePtr source, std::string file, Diagnostics& diagnostics) {
  return std::make_unique<FlicReader>(std::move(source), std::move(file), diagnostics);
}

}  // namespace reimagine
