// Looking at a model from any side, and the habits of the command line.
#include <nlohmann/json.hpp>

#include "files/child_process.h"
#include "scenes/src/writers/playstation.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

constexpr Rgba8 kFrontRed{255, 0, 0}, kBackCyan{0, 255, 255}, kRightGreen{0, 255, 0}, kLeftPink{255, 0, 255},
    kTopBlue{0, 0, 255}, kBottomYellow{255, 255, 0};

/// A bright ball on each side of the origin.
std::vector<Data> sixBalls() {
  std::vector<Data> balls;
  for (const auto& [place, colour] : {std::pair{Vec3{0, -20, 0}, kFrontRed},
                                      {{0, 20, 0}, kBackCyan},
                                      {{20, 0, 0}, kRightGreen},
                                      {{-20, 0, 0}, kLeftPink},
                                      {{0, 0, 20}, kTopBlue},
                                      {{0, 0, -20}, kBottomYellow}}) {
    balls.push_back(Node{.shape = kSphere, .position = place, .size = splat(10), .colour = colour, .bright = true});
  }
  return balls;
}

long countOf(const Picture& picture, Rgba8 colour) {
  return std::count(picture.pixels.begin(), picture.pixels.end(), colour);
}

TEST_CASE_METHOD(Sandbox,
                 "A view frames the model from a named side or by angles, with or without a camera of its own") {
  const Data file = GENERATE(objectFile(sixBalls()), cell(sixBalls()));
  const auto [view, middle, right] = GENERATE(table<const char*, Rgba8, Rgba8>({{"front", kFrontRed, kRightGreen},
                                                                                {"BACK", kBackCyan, kLeftPink},
                                                                                {"left", kLeftPink, kFrontRed},
                                                                                {"right", kRightGreen, kBackCyan},
                                                                                {"top", kTopBlue, kRightGreen},
                                                                                {"bottom", kBottomYellow, kRightGreen},
                                                                                {"0,0", kFrontRed, kRightGreen},
                                                                                {"-90,0", kLeftPink, kFrontRed},
                                                                                {"90,90", kTopBlue, kBackCyan}}));
  const Picture picture = render(file, {"--view", view});
  CHECK(picture.at(32, 24) == middle);
  CHECK(picture.at(47, 24) == right);
}

TEST_CASE_METHOD(Sandbox, "The up axis turns the model, and a turntable then goes round it") {
  const auto [axis, top] = GENERATE(table<const char*, Rgba8>({{"x", kRightGreen},
                                                               {"y", kBackCyan},
                                                               {"z", kTopBlue},
                                                               {"-x", kLeftPink},
                                                               {"-y", kFrontRed},
                                                               {"-z", kBottomYellow}}));
  CHECK(render(objectFile(sixBalls()), {"--up", axis, "--view", "top"}).at(32, 24) == top);
  CHECK(render(cell(sixBalls()), {"--up", axis, "--view", "top", "--turntable", "--frames", "16"}).at(32, 24) == top);
}

TEST_CASE_METHOD(Sandbox, "Zoom scales the picture, and a background replaces the sky") {
  const Data file =
      cell({Node{.shape = kSphere, .size = splat(10), .colour = kFrontRed, .bright = true}}, {.horizon = grey(50)});
  CHECK(countOf(render(file, {"--zoom", "2"}), kFrontRed) ==
        Approx(4 * countOf(render(file), kFrontRed)).epsilon(0.08));
  CHECK(render(file, {"--background", "10,20,30"}).at(0, 0) == Rgba8{10, 20, 30});
  CHECK(render(file, {"--background", "white"}).at(0, 0) == grey(255));
  REQUIRE(attempt(file, {"--background", "transparent", "-o", path("clear.png")}).status == 0);
  CHECK(readAnyPicture(path("clear.png")).at(0, 0).a == 0);
  CHECK(readAnyPicture(path("clear.png")).at(12, 9) == kFrontRed);
}

TEST_CASE_METHOD(Sandbox, "Relighting and Quickrender replace the file's lights") {
  const Data file = cell({wall(grey(200)), sunAt({0, 500, 0})}, {.ambient = {255, 0, 0}, .horizon = grey(50)});
  CHECK(centre(file) == Near{200, 0, 0});
  // The key and the fill meet the wall at cosines of 0.761 and 0.739: 0.1 + 0.92 x (0.8 x 0.761 + 0.36 x 0.739).
  CHECK(centre(file, {"--relight"}) == Near{181});
  CHECK(centre(file, {"--quickrender"}) == Near{200});
  CHECK(centre(file, {"--quickrender", "--look-at", "0,-200,0"}) == Near{0});
  CHECK(centre(file, {"--quickrender", "--look-at", "75,0,0"}) == Near{160});  // a cosine of 100 / 125
}

TEST_CASE_METHOD(Sandbox, "Following keeps a moving model in the middle, and export takes the view too") {
  const Data ball = objectFile({Node{.name = "BALL", .shape = kSphere, .colour = kFrontRed, .bright = true}});
  const std::string tod = put(
      "tod", todFile({todFrame(1, {createPacket(1), modelPacket(1, 1)}), todFrame(2, {movePacket(1, {2000, 0, 0})})}));
  const Arguments moving{"--tod", tod, "--bind", "1=BALL", "--view", "front", "--frames", "2"};
  CHECK(render(ball, moving).at(32, 24) == grey(0));
  CHECK(countOf(render(ball, moving + Arguments{"--follow"}), kFrontRed) > 1200);  // a disc 42 pixels high

  for (const char* view : {"front", "top"})
    REQUIRE(run({"export", path("scene"), "--view", view, "-o", path(std::string("new/") + view + ".pov")}).status ==
            0);
  CHECK(contentsOf(path("new/front.pov")).substr(200) != contentsOf(path("new/top.pov")).substr(200));
}

TEST_CASE_METHOD(Sandbox, "A sheet has a cell for each side, view or frame") {
  const Picture sides = render(objectFile(sixBalls()), {"--sheet", "--size", "300x160"});
  CHECK(sides.at(50, 40) == kFrontRed);
  CHECK(sides.at(250, 120) == kBottomYellow);
  CHECK(countOf(sides, grey(255)) > 100);  // the labels
  CHECK(
      render(objectFile(sixBalls()), {"--sheet", "--view", "top", "--view", "left", "--size", "200x80"}).at(150, 40) ==
      kLeftPink);
  const Picture frames = render(cell(sixBalls()), {"--sheet", "--turntable", "--frames", "1,31", "--size", "200x80"});
  CHECK(frames.at(50, 40) == kFrontRed);
  CHECK(frames.at(150, 40) == kBackCyan);
}

TEST_CASE_METHOD(Sandbox, "An automatic view takes a side that shows, and an empty picture says why") {
  const Data quad = primitive(1, 0x29, bytes({255, 0, 0, 0}) + shorts({1, 0, 3, 2}));
  const Data facingAway = tmdFile({{{{-50, -50, 0}, {50, -50, 0}, {-50, 50, 0}, {50, 50, 0}}, {}, {quad}}});
  CHECK(render(facingAway).at(32, 24) == kFrontRed);
  CHECK_THAT(messages, !Contains("no object"));
  render(facingAway, {"--view", "front"});
  CHECK_THAT(messages, Contains("no object is seen") && Contains("backs"));
  render(cell(sixBalls()), {"--look-at", "0,-200,0"});
  CHECK_THAT(messages, Contains("faces away"));
  render(cell(sixBalls()), {"--look-at", "200,0,0"});
  CHECK_THAT(messages, Contains("outside the camera's view"));
}

TEST_CASE_METHOD(Sandbox, "Fitting shows the whole period frame in a wide picture") {
  // The period frame reaches 100 x 116.7 / 320 = 36.5 up the wall, and a picture half as tall half as far.
  const Data file =
      cell({Node{.shape = kSphere, .position = {0, 0, 33}, .size = splat(3), .colour = kFrontRed, .bright = true}});
  CHECK(countOf(render(file, {"--size", "192x70"}), kFrontRed) == 0);
  CHECK_THAT(messages, Contains("cuts off 50%") && Contains("--fit"));
  CHECK(render(file, {"--size", "192x70", "--fit"}).at(96, 3) == kFrontRed);
  CHECK_THAT(messages, !Contains("note"));
}

TEST_CASE_METHOD(Sandbox, "Square pixels keep the displayed shape, in render and convert") {
  const Picture tall = render(cell(sixBalls()), {"--size", "32x24", "--pixel-aspect", "6:7", "--square-pixels"});
  CHECK(std::pair(tall.width, tall.height) == std::pair(32, 28));
  REQUIRE(attempt(cell(sixBalls()), {"--pixel-aspect", "2:1", "-o", path("old.iff")}).status == 0);
  REQUIRE(run({"convert", path("old.iff"), path("new.png"), "--square-pixels"}).status == 0);
  const Picture wide = readAnyPicture(path("new.png"));
  CHECK(std::tuple(wide.width, wide.height, wide.aspect) == std::tuple(48, 18, PixelAspect{}));
  CHECK(wide.at(24, 9) == Near{255, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "A stereo pair agrees on the screen's plane") {
  // The screen is at the geometry's middle, 100 away, and the eyes are 3.33 apart. A ball 50 away moves by that much on
  // the screen, where a pixel is 100 / 300 wide.
  const Node near{.shape = kSphere, .position = {0, -50, 0}, .size = splat(1), .colour = kFrontRed, .bright = true};
  const Data file = cell({near, Node{.shape = kSphere, .position = {0, 50, 20}, .size = splat(1)}});
  const Picture pair = render(file, {"--stereo", "pair", "--size", "300x10"});
  REQUIRE(pair.width == 600);
  CHECK((pair.at(159, 5) == kFrontRed && pair.at(146, 5) == grey(0)));
  CHECK((pair.at(441, 5) == kFrontRed && pair.at(454, 5) == grey(0)));
  CHECK(render(file, {"--stereo", "left", "--size", "300x10"}).at(159, 5) == kFrontRed);
  CHECK(render(file, {"--stereo", "anaglyph", "--size", "300x10"}).at(159, 5) == Near{76, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "Sizes, frames and words are taken as people type them") {
  const Data file = cell(sixBalls());
  CHECK(render(file, {"--size", "96"}).height == 70);
  CHECK(render(file, {"--preset", "ntsc", "--size", "64"}).height == 40);
  for (const char* size : {"64X48", "64\u00D748"}) CHECK(render(file, {"--size", size, "--aa", "OFF"}).height == 48);
  REQUIRE(
      run({path("scene"), "--turntable", "--frames", "1,5,59-", "--size", "8x8", "-o", path("a/b/%02d.png")}).status ==
      0);
  std::string names;
  for (const Path& frame : listFiles(path("a/b"), false)) names += frame.stem().string() + ' ';
  CHECK(names == "01 05 59 60 ");
}

TEST_CASE_METHOD(Sandbox, "A mistyped word gets a suggestion, and an idle option says so") {
  CHECK_THAT(run({"rendr", "x"}).err, Contains("did you mean render?"));
  CHECK_THAT(attempt(cell({}), {"--sise", "8x8"}).err, Contains("did you mean --size?"));
  CHECK_THAT(attempt(cell({}), {"-turntable"}).err, Contains("did you mean --turntable?"));
  for (const Arguments& idle : {Arguments{"--as", "spin"},
                                {"--fps", "10"},
                                {"--follow"},
                                {"--fit"},
                                {"--shadows", "on", "--method", "scanline"}})
    CHECK_THAT(attempt(cell(sixBalls()), idle).err, Contains(idle[0]) && Contains("does nothing"));
}

TEST_CASE_METHOD(Sandbox, "A folder of unrelated models is not played in silence") {
  for (const char* name : {"models/car2", "models/ship7", "models/teapot"}) put(name, objectFile(sixBalls()));
  renderPath(path("models"));
  CHECK_THAT(messages, Contains("unrelated") && Contains("leaving out teapot") && Contains("reimagine gallery"));
}

TEST_CASE_METHOD(Sandbox, "info describes pictures, animations and TODs, and names likenesses in a note") {
  const auto facts = [&](const std::string& file) { return nlohmann::json::parse(run({"info", file, "--json"}).out); };
  REQUIRE(
      attempt(cell(sixBalls()), {"--turntable", "--frame-count", "5", "--fps", "10", "-o", path("film.anim")}).status ==
      0);
  CHECK(facts(path("film.anim"))["fps"] == 10);
  CHECK_THAT(run({"info", path("film.anim")}).out,
             Contains("ANIM animation") && Contains("24x18") && Contains("Frames     5"));
  CHECK(facts(put("picture", ilbmFile(3, 2, [](int, int) { return grey(9); })))["width"] == 3);
  CHECK(facts(put("tod", todFile({todFrame(3, {createPacket(1), modelPacket(1, 7)}), todFrame(9, {})}, 2)))["frames"] ==
        7);

  Node node = wall(grey(9), 0, kImagine);
  node.more = texture({.file = "agate"}) + texture({.file = "checks"});
  const Outcome outcome = run({"info", put("agate", objectFile({node})), "--strict"});
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.err, Contains("note:") && Contains("likenesses") && Contains("Agate") && !Contains("Checks"));
}

#ifndef __SANITIZE_ADDRESS__
TEST_CASE_METHOD(Sandbox, "No library prints lines of its own") {
  const std::string extension = GENERATE(".png", ".jpg", ".tif", ".exr", ".mp4");
  REQUIRE(attempt(cell(sixBalls()), {"-o", path("whole" + extension)}).status == 0);
  const Data whole = contentsOf(path("whole" + extension));
  std::istringstream lines(
      ChildProcess({REIMAGINE_PROGRAM, "convert", put("cut" + extension, whole.substr(0, whole.size() * 3 / 4)),
                    path("out.ppm")})
          .finish()
          .output);
  for (std::string line; std::getline(lines, line);)
    CHECK((line.starts_with("reimagine: ") || line.starts_with(root.string())));
}
#endif

}  // namespace
}  // namespace reimagine::test
