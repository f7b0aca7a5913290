#include <sstream>

#include "base/parallel.h"
#include "files/child_process.h"
#include "image/video/ffmpeg.h"

namespace reimagine {
namespace {

/// ffmpeg is told the container, so that it never takes a file for a playlist that names other files.
std::string containerOf(ByteSpan start) {
  // HEIF and AVIF stills have an ftyp box too.
  const bool still = startsWith(start, "avif", 8) || startsWith(start, "hei", 8) || startsWith(start, "mif1", 8);
  if ((startsWith(start, "ftyp", 4) && !still) || startsWith(start, "moov", 4) || startsWith(start, "mdat", 4))
    return "mov";
  if (startsWith(start, "\x1A\x45\xDF\xA3")) return "matroska";
  return startsWith(start, "RIFF") && startsWith(start, "AVI ", 8) ? "avi" : "";
}

/// "30000/1001" or "6:7"; 0 if it is neither.
double ratioIn(const std::string& text) {
  double above = 0, below = 0;
  char between = 0;
  std::istringstream(text) >> above >> between >> below;
  return below > 0 ? above / below : 0;
}

class FfmpegReader final : public FrameReader {
 public:
  FfmpegReader(SourcePtr source, std::string file, Diagnostics& diagnostics)
      : source_(std::move(source)), file_(std::move(file)), diagnostics_(diagnostics) {
    const std::string known = containerOf(source_->read(0, 16)), container = known.empty() ? "apng" : known;
    const std::string input = "file:" + source_->systemPath();
    try {
      probe(container, input);
      // clang-format off
      ffmpeg_.emplace(std::vector<std::string>{
          "ffmpeg", "-v", "error", "-nostdin", "-noautorotate", "-threads", std::to_string(threadCount()), "-f", container, "-i", input,
          "-map", "0:v:0", "-fps_mode", "passthrough", "-filter_threads", "1", "-sws_flags", "accurate_rnd+full_chroma_int",
          "-s", fmt::format("{}x{}", screen_.width, screen_.height), "-pix_fmt", deep_ ? "rgba64be" : "rgba", "-f", "rawvideo", "pipe:1"},
          ChildProcess::Pipe::kFromItsOutput);
      // clang-format on
    } catch (const std::system_error& error) {
      fail("{}: this format needs ffmpeg, which did not start: {}; install it (Debian: apt install ffmpeg)", file_,
           error.code().message());
    }
  }

  std::optional<Picture> next() override {
    if (!ffmpeg_) return std::nullopt;
    Picture picture(screen_);
    Bytes bytes(picture.pixels.size() * (deep_ ? 8 : 4));
    if (!ffmpeg_->read(bytes)) return end(), std::nullopt;
    ++frames_;
    picture.formatHasAlpha = hasAlpha_;
    ByteReader in(bytes, file_);
    for (Rgba8& pixel : picture.pixels) {
      const auto sample = [&] { return deep_ ? static_cast<float>(in.u16() / 65535.0) : fromByte(in.u8()); };
      const Colour c{sample(), sample(), sample()};
      const float alpha = sample();
      pixel = toRgba8(c, alpha);
      if (deep_) picture.exact.push_back({c.x * alpha, c.y * alpha, c.z * alpha, alpha});
    }
    return picture;
  }

  std::optional<double> framesPerSecond() const override { return rate_ > 0 ? std::optional(rate_) : std::nullopt; }

 private:
  void probe(const std::string& container, const std::string& input) {
    const auto [status, output] =
        ChildProcess({"ffprobe", "-v", "error", "-f", container, "-select_streams", "v:0", "-show_entries",
                      "stream=width,height,pix_fmt,sample_aspect_ratio,r_frame_rate", "-of", "default=nw=1", input})
            .finish();
    std::map<std::string, std::string> facts;
    std::istringstream lines(output);
    for (std::string line; std::getline(lines, line);)
      facts[line.substr(0, line.find('='))] = line.substr(line.find('=') + 1);
    if (status != 0 || !facts.contains("width"))
      fail("{}: it holds no video that ffmpeg can read; it may be cut short", file_);

    screen_ = {std::atoi(facts["width"].c_str()), std::atoi(facts["height"].c_str()),
               nearestAspect(static_cast<float>(ratioIn(facts["sample_aspect_ratio"])))};
    checkPictureSize(screen_.width, screen_.height, file_);
    rate_ = ratioIn(facts["r_frame_rate"]);
    const std::string& pixels = facts["pix_fmt"];
    deep_ = (pixels.ends_with("le") || pixels.ends_with("be")) && pixels.find('5') == std::string::npos;
    hasAlpha_ = pixels.find('a') != std::string::npos && !pixels.starts_with("gray");
  }

  void end() {
    const auto [status, output] = ffmpeg_->finish();
    ffmpeg_.reset();
    const std::string line = output.substr(0, output.find('\n')),
                      cause = line.substr(line.starts_with('[') ? line.find(']') + 1 : 0);
    if (frames_ == 0) fail("{}: ffmpeg could not read it:{}", file_, cause);
    if (status != 0 || !output.empty())
      diagnostics_.warn("{}: it is damaged, and has {} frames that ffmpeg could read:{}", file_, frames_, cause);
  }

  SourcePtr source_;
  std::string file_;
  Diagnostics& diagnostics_;
  std::optional<ChildProcess> ffmpeg_;
  Screen screen_;
  double rate_ = 0;
  bool deep_ = false, hasAlpha_ = false;
  int frames_ = 0;
};

}  // namespace

bool isModernVideo(ByteSpan start) { return !containerOf(start).empty(); }

bool isAnimatedPng(ByteSpan start) {
  if (!startsWith(start, "\x89PNG")) return false;
  for (std::size_t at = 8; at + 8 <= start.size() && !startsWith(start, "IDAT", at + 4);) {
    if (startsWith(start, "acTL", at + 4)) return true;
    at += 12 + std::size_t{ByteReader(start.subspan(at), "").u32()};
  }
  return false;
}

FrameReaderPtr openWithFfmpeg(SourcePtr source, std::string file, Diagnostics& diagnostics) {
  return std::make_unique<FfmpegReader>(std::move(source), std::move(file), diagnostics);
}

}  // namespace reimagine
