
#include "base/parallel.h"
#include "files/child_process.h"
#include "image/video/ffmpeg.h"

namespace reimagine {
namespace {

std::vector<std::string> ffmpegCommand(const std::string& format, const Screen& screen, double rate,
                                       const std::string& out) {
  // Players want even sizes, and assume BT.709.
  const std::string filters = fmt::format(
      "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709,setsar={}/"
      "{}:max=255,setparams=color_primaries=bt709:color_trc=iec61966-2-1",
      screen.aspect.x, screen.aspect.y);
  const std::string size = fmt::format("{}x{}", screen.width, screen.height), quality = format == "mp4" ? "17" : "24";
  const std::string threads = std::to_string(threadCount());
  // clang-format off
  return {"ffmpeg", "-v", "error", "-xerror", "-filter_threads", threads, "-threads", "1",
          "-f", "rawvideo", "-pixel_format", "rgba", "-video_size", size, "-framerate", fmt::format("{}", rate), "-i", "pipe:0",
          "-vf", filters, "-pix_fmt", "yuv420p", "-crf", quality, "-b:v", "0",
          "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1", "-color_range", "tv",
          "-threads", threads, "-f", format, "-y", "file:" + out};
  // clang-format on
}

class FfmpegWriter final : public VideoWriter {
 public:
  FfmpegWriter(const Path& path, const Screen& screen, double framesPerSecond, ColourScheme scheme)
      : name_(path.string()), file_(path), scheme_(std::move(scheme)) {
    try {
      ffmpeg_ = std::make_unique<ChildProcess>(
          ffmpegCommand(extensionOf(path), screen, framesPerSecond, file_.workingPath()));
    } catch (const std::system_error& error) {
      fail(
          "{}: this format needs ffmpeg, which did not start: {}; install it (Debian: apt install ffmpeg), or write a "
          ".gif "
          "or numbered frames such as shot.####.png",
          name_, error.code().message());
    }
  }

  void add(const Picture& frame) override {
    scheme_.mode == ColourMode::kTrue24 ? send(frame) : send(shownIn(scheme_, frame));
  }

  void send(const Picture& frame) {
    pixels_.resize(frame.pixels.size());
    std::transform(frame.pixels.begin(), frame.pixels.end(), pixels_.begin(), flattened);
    if (!ffmpeg_->write({reinterpret_cast<const std::uint8_t*>(pixels_.data()), pixels_.size() * sizeof(Rgba8)})) {
      failed(ffmpeg_->finish());
    }
  }

  void finish() override {
    // ffmpeg can end with status 0 after it has failed to write a file's end, so any error message counts.
    const ChildProcess::Outcome outcome = ffmpeg_->finish();
    if (outcome.status != 0 || outcome.output.find("rror") != std::string::npos) failed(outcome);
    file_.commit();
  }

 private:
  [[noreturn]] void failed(const ChildProcess::Outcome& outcome) const {
    fail("{}: ffmpeg could not write it (status {}): {}", name_, outcome.status,
         outcome.output.substr(0, outcome.output.find('\n')));
  }

  std::string name_;
  AtomicFile file_;
  ColourScheme scheme_;
  std::unique_ptr<ChildProcess> ffmpeg_;
  std::vector<Rgba8> pixels_;
};

}  // namespace

std::unique_ptr<VideoWriter> writeWithFfmpeg(const Path& path, const Screen& screen, double framesPerSecond,
                                             ColourScheme scheme) {
  return std::make_unique<FfmpegWriter>(path, screen, framesPerSecond, std::move(scheme));
}

}  // namespace reimagine
