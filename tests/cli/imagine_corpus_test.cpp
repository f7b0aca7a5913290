// Files and pictures that Imagine wrote. REIMAGINE_CORPUS names the folder that holds them.
#include <set>
#include <sstream>

#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Picture averagedOverFours(const Picture& picture) {
  Picture small(Screen{picture.width / 4, picture.height / 4});
  for (int k = 0; k < small.width * small.height; ++k) {
    Colour sum;
    for (int n = 0; n < 16; ++n) sum += toColour(picture.at(k % small.width * 4 + n % 4, k / small.width * 4 + n / 4));
    small.pixels[k] = toRgba8(sum / 16);
  }
  return small;
}

TEST_CASE_METHOD(Sandbox, "Two fog scenes score 34 dB against the pictures that Imagine made of them") {
  const auto [name, behind] = GENERATE(table<std::string, float>({{"fog2", 10}, {"Fog3", 139}}));
  const std::string original = corpusFile("imagine/renders/" + name);
  if (original.empty()) return;

  // Their author gave the objects. The lengths and places are fitted to the outlines in the pictures.
  constexpr float kHalf = 35.355F;
  Data actors = actor("CAMERA", positionBar({}, {0, -1207, 0}));
  for (const auto& [half, at] :
       {std::pair<Vec3, Vec3>{{kHalf, kHalf, 210.5F}, {1, 0, -1}}, {{283.5F, kHalf, kHalf}, {4.5F, behind, -0.5F}}}) {
    const std::string file = fmt::format("tube{}", actors.size());
    put(file, objectFile(
                  {Node{.dialect = kImagine, .mesh = box(at - half, at + half), .more = chunk("FOGL", fracts({40}))}}));
    actors += actor(file, objectBar({}, file));
  }
  REQUIRE(run({"render", put("staging", stagingFile(1, actors)), "--like", original, "--look", "period", "--strict",
               "-o", path("out.ppm")})
              .status == 0);
  CHECK(psnr(averagedOverFours(parsePpm(contentsOf(path("out.ppm")))), averagedOverFours(readAnyPicture(original))) >=
        34);
}

TEST_CASE("Imagine's own files load with no warning but for files that are really lost") {
  const std::string folder = corpusFile("imagine/");
  if (folder.empty()) return;
  std::vector<Path> files = listFiles(folder + "objects", false);
  std::erase_if(files, [](const Path& file) { return contentsOf(file).substr(8, 4) != "TDDD"; });
  files.insert(files.end(), {folder + "smoke.imp", folder + "stages/staging"});
  CHECK(files.size() == 12);
  for (const Path& file : files) {
    const Outcome outcome = run({"info", file});
    CHECK(outcome.status == 0);
    std::istringstream lines(outcome.err);
    for (std::string line; std::getline(lines, line);) {
      CHECK_THAT(line, Contains("are likenesses") || Contains("MetalReflection-2=") || Contains("t17.obj"));
    }
  }
  CHECK_THAT(run({"info", folder + "stages/staging"}).err, Contains("shotemup\\t17.imp\\t17.obj\" was not found"));
}

TEST_CASE_METHOD(Sandbox, "The real textured files render with no texture warning, and in many colours") {
  const std::string folder = corpusFile("imagine/");
  if (folder.empty()) return;
  for (const char* file :
       {"objects/Fire.Iob", "objects/CoronaStar.IOB", "objects/Wood.atr", "objects/CHECK.ATR", "objects/KCOLR.ATR",
        "objects/ParticleBeam.att", "objects/Silver5.iob", "objects/Geencaus.iob", "smoke.imp/psmoke.obj"}) {
    const Picture picture = renderPath(folder + file);
    std::set<int> colours;
    for (const Rgba8 pixel : picture.pixels) colours.insert(pixel.r << 16 | pixel.g << 8 | pixel.b);
    CAPTURE(file);
    CHECK_THAT(messages, !Contains("texture \""));
    CHECK(colours.size() > 30);
  }
}

TEST_CASE_METHOD(Sandbox, "The real project shows its blue wall") {
  const std::string project = corpusFile("imagine/smoke.imp");
  if (project.empty()) return;
  const Picture picture = renderPath(project, {"--frames", "1"});
  for (const Rgba8 pixel : {picture.at(0, 0), picture.at(63, 0), picture.at(63, 47)})
    CHECK((pixel.r + pixel.g == 0 && pixel.b > 60));
}

TEST_CASE("The real project's smoke rises 3000 units and drifts with the wind") {
  const std::string project = corpusFile("imagine/smoke.imp");
  if (project.empty()) return;
  Diagnostics diagnostics;
  FileFinder finder;
  Library library(finder, diagnostics);
  const Animation animation = load({.inputs = {project}}, library).animation;
  for (const int frame : {1, 60, 120}) {
    Bounds plume;
    int count = 0;
    for (const Object& object : animation.pose(frame).objects) {
      if (!object.generated || !object.hasGeometry()) continue;
      plume.add(object.position());
      ++count;
    }
    CHECK(count == Approx(0.95 * 528).margin(15));
    // From a ball of radius 50 at Z = -272: up by 100 x 60 / 2, and 120 frames of a wind of 5 from 33 degrees.
    CHECK(plume.high.z == Approx(2728 + 50).margin(10));
    CHECK(plume.low.x == Approx(-503).margin(55));
    CHECK(plume.low.y == Approx(-327).margin(55));
  }
}

TEST_CASE_METHOD(Sandbox, "The real states have squares of side 100 and 10") {
  const std::string file = corpusFile("imagine/objects/TestState.iob");
  if (file.empty()) return;
  for (const auto& [state, half] : {std::pair{"DEFAULT", 50.0F}, {"SCALE_10%", 5.0F}}) {
    const Bounds bounds = boundsOf(pose(contentsOf(file), 1, {.state = state}));
    CHECK(bounds.low == Near{-150 - half, -half, 0});
    CHECK(bounds.high == Near{150 + half, half, 0});
  }
}

}  // namespace
}  // namespace reimagine::test
