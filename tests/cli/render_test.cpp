// render, info and their options.
#include <nlohmann/json.hpp>

#include "cli/progress.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

TEST_CASE_METHOD(Sandbox, "Wrong options fail before anything is written, with the fix") {
  const auto [option, value, fix] =
      GENERATE(table<const char*, const char*, const char*>({{"--size", "0x0", "960x700"},
                                                             {"--frames", "9-3", "3-9"},
                                                             {"--frames", "2", "--frame-count"},
                                                             {"--frame-count", "3", "####"},
                                                             {"--aa", "lots", "adaptive"},
                                                             {"--fov", "180", "179"},
                                                             {"--camera", "1,2", "three coordinates"},
                                                             {"--preset", "vga", "ntsc"},
                                                             {"--shard", "3/2", "1 to N"},
                                                             {"--shard", "1/2", "####"},
                                                             {"--assets", "nowhere", "folder that exists"},
                                                             {"--assign", "DH1", "DH1="},
                                                             {"--colour", "red", "--help"},
                                                             {"-o", "out.xyz", ".png"},
                                                             {"--view", "sideways", "front"},
                                                             {"--background", "300,0,0", "transparent"},
                                                             {"-o", "/proc/no/such/folder.png", "/proc/no"}}));
  const Outcome outcome = attempt(cell({wall()}), {option, value});
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, Contains(fix));
  CHECK(files() == Arguments{"scene"});
}

TEST_CASE_METHOD(Sandbox, "No output overwrites an input") {
  Node node = wall();
  node.more = brush({.file = "brush.iff"});
  const Data picture = ilbmFile(2, 2, [](int, int) { return grey(9); });
  const std::string scene = put("scene.png", cell({node})), brush = put("brush.iff", picture),
                    pov = put("scene.pov", cell({}));
  for (const Arguments& arguments : {Arguments{"render", scene, "-o", scene},
                                     {"render", scene, "-o", path("./brush.iff")},
                                     {"render", pov, "--like", brush, "-o", brush},
                                     {"convert", brush, brush},
                                     {"compare", brush, brush, "--diff", brush},
                                     {"export", pov, "-o", pov}}) {
    CHECK_THAT(run(arguments).err, Contains("never overwritten"));
  }
  CHECK(contentsOf(brush) == picture);
}

TEST_CASE_METHOD(Sandbox, "A render closes with one line, or with none when quiet") {
  const Outcome outcome = attempt(ambientCell({wall()}));
  CHECK_THAT(outcome.out, Matches(".*out.ppm: 24x18 in [0-9.]+ s\n"));
  CHECK(outcome.err.empty());
  CHECK(attempt(ambientCell({wall()}), {"--quiet"}).out.empty());
  CHECK(progressLine(2.5, 10, "frame", 25) == "[#######                       ]  25%  frame 3 of 10  1:15 left");
}

TEST_CASE_METHOD(Sandbox, "Input without a camera is framed and lit, and a cell is never relit") {
  const Picture picture = render(objectFile({Node{.shape = kSphere, .position = {900, 40, -70}, .size = splat(3)}}));
  CHECK(picture.at(32, 24).r > 180);
  CHECK((picture.at(32, 1).r == 0 && picture.at(32, 5).r > 0 && picture.at(32, 42).r > 0 && picture.at(32, 46).r == 0));
  CHECK(probe(cell({wall()})) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "A picture that will be blank, or ignore an option, comes with a note") {
  CHECK_THAT(attempt(cell({sunAt({})})).err, Contains("no object with a shape"));
  CHECK_THAT(attempt(cell({wall()})).err, Contains("no light"));
  CHECK_THAT(attempt(ambientCell({wall()}), {"--draw", "edges"}).err, Contains("only on 3D2"));
}

TEST_CASE_METHOD(Sandbox, "Several inputs make one scene") {
  CHECK(centre(objectFile({wall({200, 0, 0})}), {put("lights", cell({sunAt({300, -400, 0})}))}) == Near{160, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "Presets and --like set the size, the pixel aspect and the colour mode") {
  const std::string scene = put("scene", cell({}, {.horizon = {100, 50, 7}, .zenith = {100, 50, 7}}));
  REQUIRE(run({"render", scene, "--preset", "ntsc-lace", "--mode", "ham6", "-o", path("old.iff")}).status == 0);
  REQUIRE(run({"render", scene, "--like", path("old.iff"), "-o", path("new.iff")}).status == 0);
  const Picture like = readAnyPicture(path("new.iff"));
  CHECK(
      (like.width == 320 && like.height == 400 && like.aspect == PixelAspect{12, 7} && like.mode == ColourMode::kHam6));
  REQUIRE(run({"render", scene, "--like", path("old.iff"), "-o", path("new.ppm")}).status == 0);
  CHECK(parsePpm(contentsOf(path("new.ppm"))).at(99, 99) == Rgba8{102, 51, 0});
}

TEST_CASE_METHOD(Sandbox, "info gives the tree, the counts and the bounds") {
  const Node parent{
      .name = "<b>&\"\xE4", .mesh = box({-1, -2, -3}, {4, 5, 6}), .more = chunk("WXYZ"), .children = sunAt({0, 0, 99})};
  const std::string file = put("scene", cell({parent, Node{.shape = kGround}}));
  const nlohmann::json info = nlohmann::json::parse(run({"info", file, "--json"}).out);
  CHECK((info["format"] == "tddd" && info["triangles"] == 12 && info["lights"] == 1 && info["frames"] == 1));
  CHECK(info["bounds"].dump() == R"({"max":[4.0,5.0,6.0],"min":[-1.0,-2.0,-3.0]})");
  CHECK(info["objects"][0]["name"] == "<b>&\"\xC3\xA4");
  CHECK(info["objects"][0]["children"][0]["name"] == "SUN");
  CHECK(info["warnings"].size() == 1);
  CHECK_THAT(run({"info", file}).out, Contains("    SUN: axis at (0, 0, 99), point light") &&
                                          Contains("Camera     at (0, -100, 0)") && Contains("WXYZ"));
  CHECK(run({"info", file, "--strict"}).status == 2);
}

TEST_CASE("The version lists the libraries and the vector instructions") {
  CHECK_THAT(run({"--version"}).out,
             Contains("Embree ") && Contains("TBB") && Contains("OpenImageIO ") && Contains("shading in"));
}

TEST_CASE("The command reference knows every option") {
  const Data manual = contentsOf(sourceFile("docs/commands.md"));
  for (const char* command : {"render", "info", "compare", "convert", "export", "gallery"}) {
    const std::string help = run({command, "--help"}).out;
    for (std::size_t at = 0; (at = help.find("--", at)) != std::string::npos; at += 2) {
      CHECK_THAT(manual, Contains(help.substr(at, help.find_first_of(" \n", at) - at)));
    }
  }
}

}  // namespace
}  // namespace reimagine::test
