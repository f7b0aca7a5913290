#include "image/video/video.h"

#include <cstring>

#include "base/parallel.h"
#include "image/amiga/anim_writer.h"
#include "image/amiga/ham.h"
#include "image/codecs/gif.h"
#include "image/palette.h"
#include "image/video/ffmpeg.h"

namespace reimagine {
namespace {

/// One palette for all frames can only be chosen after the last. Until then they wait in a file without a name.
class PalettedVideo final : public VideoWriter {
 public:
  PalettedVideo(const Path& path, const Screen& screen, double framesPerSecond, ColourScheme scheme)
      : gif_(extensionOf(path) == "gif"),
        ham_(!gif_ && (scheme.mode == ColourMode::kHam6 || scheme.mode == ColourMode::kHam8)),
        screen_(screen),
        framesPerSecond_(framesPerSecond),
        scheme_(std::move(scheme)),
        file_(path),
        waiting_(path) {}

  void add(const Picture& frame) override {
    const bool asItIs = ham_ || scheme_.mode == ColourMode::kTrue24 || scheme_.mode == ColourMode::kIndexed;
    asItIs ? keep(frame) : keep(shownIn(scheme_, frame));
  }

  void finish() override {
    if (ham_) {
      const std::size_t size = std::size_t{1} << ham::dataBits(scheme_.mode);
      const std::vector<Rgba8> base =
          scheme_.palette.size() == size ? scheme_.palette : ham::fitPalette(sampleOfFrames(), scheme_.mode);
      writeAnim(scheme_.mode, base, [&](const Picture& frame) {
        const std::vector<std::uint32_t> values = ham::encode(frame, base, scheme_.mode);
        return Bytes(values.begin(), values.end());
      });
    } else {
      const bool given = scheme_.mode == ColourMode::kIndexed && !scheme_.palette.empty();
      const PaletteMap map(given ? scheme_.palette : census_.palette(256));
      const auto entriesOf = [&](const Picture& frame) { return map.entriesOf(frame); };
      gif_ ? writeGif(map.colours(), entriesOf) : writeAnim(ColourMode::kIndexed, map.colours(), entriesOf);
    }
    file_.commit();
  }

 private:
  using Encode = std::function<Bytes(const Picture&)>;

  void keep(const Picture& frame) {
    if (!ham_) census_.add(frame);
    waiting_.write({reinterpret_cast<const std::uint8_t*>(frame.pixels.data()), frame.pixels.size() * sizeof(Rgba8)});
    ++count_;
  }

  Picture kept(std::size_t frame) const {
    Picture picture = Picture::unset(screen_);
    const std::size_t size = picture.pixels.size() * sizeof(Rgba8);
    std::memcpy(static_cast<void*>(picture.pixels.data()), waiting_.readAt(frame * size, size).data(), size);
    return picture;
  }

  /// One picture, with each row from another frame.
  Picture sampleOfFrames() const {
    const std::size_t taken = std::min<std::size_t>(count_, 16);
    Picture sample(screen_);
    for (std::size_t k = 0; k < taken; ++k) {
      const Picture frame = kept(k * count_ / taken);
      for (int y = static_cast<int>(k); y < screen_.height; y += static_cast<int>(taken))
        std::copy_n(&frame.at(0, y), screen_.width, &sample.at(0, y));
    }
    return sample;
  }

  /// While one frame is written, the next few are encoded.
  void replay(const Encode& encode, const std::function<void(Bytes)>& write) const {
    const std::size_t step = 2 * threadCount();
    std::vector<Bytes> ready, next;
    for (std::size_t first = 0; first < count_ + step; first += step, ready = std::move(next)) {
      next.assign(std::min(step, count_ - std::min(first, count_)), {});
      parallelFor(next.size() + 1, [&](std::size_t k) {
        if (k > 0) next[k - 1] = encode(kept(first + k - 1));
        for (std::size_t n = 0; k == 0 && n < ready.size(); ++n) write(std::move(ready[n]));
      });
    }
  }

  void writeGif(std::span<const Rgba8> palette, const Encode& encode) {
    GifEncoder encoder(screen_, palette, framesPerSecond_);
    replay(encode, [&](Bytes entries) { file_.write(encoder.add(std::move(entries))); });
    file_.write(encoder.finish());
  }

  void writeAnim(ColourMode mode, const std::vector<Rgba8>& palette, const Encode& encode) {
    AnimWriter writer(file_, screen_, framesPerSecond_, mode, palette);
    replay(encode, [&](const Bytes& values) { writer.add(values); });
    writer.finish();
  }

  bool gif_, ham_;
  Screen screen_;
  double framesPerSecond_;
  ColourScheme scheme_;
  AtomicFile file_, waiting_;
  ColourCensus census_;
  std::size_t count_ = 0;
};

bool isPaletted(const Path& path) {
  const std::string extension = extensionOf(path);
  return extension == "gif" || extension == "anim" || extension == "anim5";
}

}  // namespace

bool isVideo(const Path& path) { return isPaletted(path) || extensionOf(path) == "mp4" || extensionOf(path) == "webm"; }

void checkVideoSize(const Path& path, const Screen& screen) {
  constexpr int kLongestSide = 16384;
  if (!isPaletted(path) && std::max(screen.width, screen.height) > kLongestSide) {
    fail("{}: a video can be at most {} pixels a side; give a smaller --size, or write numbered frames", path.string(),
         kLongestSide);
  }
}

std::unique_ptr<VideoWriter> openVideo(const Path& path, const Screen& screen, double framesPerSecond,
                                       const ColourScheme& scheme, Diagnostics& diagnostics) {
  checkVideoSize(path, screen);
  if (!isPaletted(path)) return writeWithFfmpeg(path, screen, framesPerSecond, scheme);
  const double fastest = extensionOf(path) == "gif" ? GifEncoder::kFastest : 60;
  if (framesPerSecond > fastest)
    diagnostics.note("{}: this format plays at most {:g} frames a second, not {:g}", path.string(), fastest,
                     framesPerSecond);
  return std::make_unique<PalettedVideo>(path, screen, std::min(framesPerSecond, fastest), scheme);
}

}  // namespace reimagine
