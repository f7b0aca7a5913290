// An animation is a sequence of pictures, whatever holds it.
#include "scenes/src/writers/playstation.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

struct Animations : Sandbox {
  /// f.0001 to f.0004 in `frames`: a red bar that moves over grey.
  Animations() {
    for (int frame = 1; frame <= 4; ++frame) {
      const auto colour = [frame](int x, int) { return x / 4 == frame - 1 ? Rgba8{255, 0, 0} : grey(204); };
      put(fmt::format("frames/f.{:04}", frame), ilbmFile(16, 8, colour));
    }
  }
  std::string probed(const std::string& file, const std::string& entries) const {
    return runTool({"ffprobe", "-v", "error", "-show_entries", entries, path(file)});
  }
  std::string ball() const { return put("ball", objectFile({Node{.shape = kSphere}})); }
};

TEST_CASE_METHOD(Animations, "A pattern, a folder and a file of frames convert to each other and pair by number") {
  const std::string film = path(GENERATE("film.gif", "film.anim"));
  REQUIRE(run({"convert", path("frames/f.####"), film}).status == 0);
  REQUIRE(run({"convert", film, path("again/g%02d.png")}).status == 0);
  CHECK(run({"compare", film, path("frames")}).status == 0);
  CHECK(run({"compare", path("again/g##.png"), path("frames/f.####")}).status == 0);
  std::filesystem::remove(path("again/g02.png"));
  CHECK_THAT(run({"compare", path("again/g##.png"), film}).out, Contains("frame 2: missing") && Contains("1 of 4"));
}

TEST_CASE_METHOD(Animations, "An animation gives --like its size, palette and rate") {
  REQUIRE(run({"convert", path("frames"), path("old.anim"), "--fps", "15"}).status == 0);
  REQUIRE(
      run({"render", ball(), "--turntable", "--frame-count", "30", "--like", path("old.anim"), "-o", path("new.gif")})
          .status == 0);
  CHECK_THAT(probed("new.gif", "format=duration:stream=width"), Contains("duration=2.0") && Contains("width=16"));
  const Picture old = readAnyPicture(path("old.anim"));
  for (const Rgba8 pixel : readAnyPicture(path("new.gif")).pixels)
    CHECK(std::count(old.palette.begin(), old.palette.end(), pixel) > 0);
}

TEST_CASE_METHOD(Animations, "A GIF has exact small colours, a steady palette and the rate asked for") {
  const auto speck = [](int x, int y) { return x + y == 0 ? Rgba8{0, 0, 255} : grey(200); };
  REQUIRE(run({"convert", put("speck", ilbmFile(32, 32, speck)), path("speck.gif")}).status == 0);
  CHECK(readAnyPicture(path("speck.gif")).at(0, 0) == Rgba8{0, 0, 255});

  // 4,096 colours, of which only the first row changes.
  for (const int frame : {1, 2}) {
    const auto wash = [frame](int x, int y) {
      return toRgba8({fromByte(4 * x), fromByte(4 * y), y == 0 && frame == 2 ? 1.0F : 0.0F});
    };
    put(fmt::format("wash/{}", frame), ilbmFile(64, 64, wash));
  }
  REQUIRE(run({"convert", path("wash"), path("wash.gif")}).status == 0);
  const Data raw = runTool({"ffmpeg", "-v", "error", "-i", path("wash.gif"), "-vsync", "passthrough", "-pix_fmt",
                            "rgb24", "-f", "rawvideo", "-"});
  constexpr std::size_t kRow = 64 * 3, kFrame = 64 * kRow;
  REQUIRE(raw.size() == 2 * kFrame);
  CHECK((raw.substr(kRow, kFrame - kRow) == raw.substr(kFrame + kRow)));

  REQUIRE(run({"render", ball(), "--turntable", "--size", "8x8", "--fps", "30", "-o", path("turn.gif")}).status == 0);
  CHECK_THAT(probed("turn.gif", "format=duration"), Contains("duration=2.00"));
}

TEST_CASE_METHOD(Animations, "Numbered pictures become a video with their pixel shape and all four colour tags") {
  REQUIRE(run({"render", ball(), "--turntable", "--frame-count", "3", "--size", "32x20", "--pixel-aspect", "2:1", "-o",
               path("f%04d.png")})
              .status == 0);
  const std::string video = GENERATE("out.mp4", "out.webm", "out.gif");
  REQUIRE(run({"convert", path("f####.png"), path(video)}).status == 0);
  CHECK_THAT(probed(video, "stream=sample_aspect_ratio"), Contains("=2:1"));
  if (video != "out.gif")
    CHECK_THAT(probed(video, "stream=color_range,color_space,color_transfer,color_primaries"), !Contains("unknown"));
  CHECK(renderPath(ball(), {"--like", path(video)}).width == 64);
}

TEST_CASE_METHOD(Animations, "A folder of pictures converts to a folder, and a bad one stops nothing") {
  put("frames/deep/bad.iff", contentsOf(path("frames/f.0001")).substr(0, 30));
  put("frames/letter", "Dear Impulse");
  const Outcome outcome = run({"convert", path("frames"), path("new/folder")});
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err + outcome.out, Contains("bad.iff") && Contains("4 of 5"));
  CHECK(readAnyPicture(path("new/folder/f.0003.png")).at(9, 0) == Rgba8{255, 0, 0});
}

TEST_CASE_METHOD(Animations, "An animation serves as a brush, also under a name that an emulator escaped") {
  REQUIRE(run({"convert", path("frames"), path("film.anim")}).status == 0);
  std::filesystem::rename(path("film.anim"), path("Gr%fcn"));
  Node node = wall(grey(0), 0, kImagine);
  node.more = brush({.file = "DH0:Gr\xFCn", .position = {-100, -1, -100}, .size = {200, 2, 200}});
  CHECK(probe(ambientCell({node}), -75, 0, {"--frame-count", "4", "--frames", "1"}) == Near{255, 0, 0});
  CHECK(probe(ambientCell({node}), -75, 0, {"--frame-count", "4", "--frames", "2"}) == Near{204});
}

TEST_CASE_METHOD(Animations, "UTF-16 text is no TOD") {
  Data text;
  for (const char c : std::string("Plain text, and more of it. Plain text")) text += shorts({c});
  CHECK(run({"info", ball(), "--tod", put("text.tod", text + text + text + text)}).status == 2);
}

}  // namespace
}  // namespace reimagine::test
