// Builds and reads the small files of the tests of period pictures and animations.
#pragma once

#include "image/picture_formats.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {

struct PeriodFiles : Sandbox {
  static constexpr Rgba8 kInk0{1, 1, 1}, kInk1{255, 0, 0}, kInk2{0, 255, 0}, kInk3{0, 0, 255};

  static Data bitmapHeader(int width, int height, int planes, int compression = 0) {
    return chunk("BMHD", words({width, height, 0, 0}) + bytes({planes, 0, compression, 0, 0, 0, 1, 1}) + words({0, 0}));
  }
  static Data inks() { return chunk("CMAP", rgb(kInk0) + rgb(kInk1) + rgb(kInk2) + rgb(kInk3)); }
  static Data littleWords(Numbers values) {
    Data data;
    for (const long value : values) data += bytes({value & 255, value >> 8 & 255});
    return data;
  }
  static Pixels columnOf(const Picture& picture, int x) {
    Pixels pixels;
    for (int y = 0; y < picture.height; ++y) pixels.push_back(picture.at(x, y));
    return pixels;
  }

  /// Every frame, or the one picture. It leaves the file as `input`, and its warnings and notes in `messages`.
  std::vector<Picture> framesOf(const Data& data) {
    input = put("input", data);
    const ByteSpan content = bytesOf(data);
    const PictureFormat* format = formatByContent(content);
    REQUIRE(format);
    Diagnostics diagnostics;
    std::vector<Picture> frames;
    if (format->open) {
      const FrameReaderPtr reader = format->open(sourceOf(Bytes(content.begin(), content.end())), "input", diagnostics);
      while (auto frame = reader->next()) frames.push_back(std::move(*frame));
      rate = reader->framesPerSecond().value_or(0);
    } else {
      frames.push_back(format->decode(content, "input", diagnostics));
    }
    messages.clear();
    for (const std::string& message : diagnostics.warnings() + diagnostics.notes()) messages += message + "\n";
    return frames;
  }
  Picture pictureOf(const Data& data) { return framesOf(data).at(0); }

  /// The greatest difference from what ffmpeg makes of `input`, which must have `spare` frames more.
  int errorAgainstFfmpeg(const std::vector<Picture>& frames, std::size_t spare = 0) const {
    runTool({"ffmpeg", "-v", "quiet", "-y", "-i", input, "-vsync", "passthrough", "-pix_fmt", "rgba", "-f", "rawvideo",
             path("raw")});
    const Data raw = contentsOf(path("raw"));
    REQUIRE(raw.size() == (frames.size() + spare) * frames.at(0).pixels.size() * 4);
    ByteReader in(bytesOf(raw), "raw");
    int most = 0;
    for (const Picture& frame : frames) {
      for (const Rgba8 ours : frame.pixels) {
        const Rgba8 theirs{in.u8(), in.u8(), in.u8(), in.u8()};
        most = std::max(most, contrast({ours.r, ours.g, ours.b}, {theirs.r, theirs.g, theirs.b}));
      }
    }
    return most;
  }
  int errorAgainstNetpbm(const Picture& picture) const {
    return largestError(picture, parsePpm(runTool({"ilbmtoppm", "-quiet", "-adjustcolors", input})));
  }

  std::string input;
  double rate = 0;
};

}  // namespace reimagine::test
