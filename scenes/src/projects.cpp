// Imagine projects.
#include "model/generators/solids.h"
#include "model/hash.h"
#include "scenes/src/samples.h"
#include "scenes/src/writers/staging.h"

namespace reimagine::writers {
namespace {

enum LightFlag { kPoint = 1, kParallel = 2, kRound = 4, kRectangular = 8, kShadows = 0x10, kSoft = 0x100 };
enum BrushFlag { kWrapX = 1, kWrapZ = 2, kRepeat = 8 };

/// Collects a project's actors, and writes its object files under the dead paths of another machine.
class Project {
 public:
  Project(const Folder& folder, const std::string& name, int frames)
      : folder_{folder.root / name}, volume_("Work:" + name + "/"), all_{1, frames} {}

  Frames all() const { return all_; }
  std::string file(const std::string& name, const Data& data) const {
    folder_.put(name, data);
    return volume_ + name;
  }
  std::string object(Node node) const {
    node.dialect = kImagine;
    return file("objects/" + node.name + ".iob", objectFile({node}));
  }

  void add(const std::string& name, const Data& bars) { actors_ += actor(name, bars); }
  void add(const Node& node, const Data& bars = "") { add(node.name, objectBar(all_, object(node)) + bars); }
  void addAxis(const std::string& name, Vec3 position) { add(name, bar("AXIS", all_) + positionBar(all_, position)); }
  void addLight(const std::string& name, Vec3 position, Vec3 intensity, int flags, const Data& bars = "") {
    add(name, lightBar(all_, intensity, flags) + positionBar(all_, position) + bars);
  }
  void addCamera(const Data& position, Vec3 target, float focal) {
    addAxis("TARGET", target);
    add("CAMERA", position + trackBar(all_, "TARGET") + sizeBar(all_, {320, focal, 233}));
  }
  void write() const { folder_.put("staging", stagingFile(all_.last, actors_)); }

 private:
  Folder folder_;
  std::string volume_;
  Frames all_;
  Data actors_;
};

Mesh pedestal() { return lathe({{0, 0}, {34, 0}, {34, 8}, {27, 8}, {27, 34}, {32, 34}, {32, 40}, {0, 40}}); }

Data planetPicture() {
  return ilbmFile(256, 128, [](int x, int y) {
    const Vec3 d = (rotationZ(x * 360.0F / 256) * rotationY(y * 180.0F / 128)).z;
    float height = 0;
    for (std::uint32_t wave = 1; wave <= 40; ++wave) {
      const float scale = 2 + 0.5F * wave;
      height += std::sin(dot(d, randomInCube(wave)) * scale + 7 * randomUnit(wave, 5)) / scale;
    }
    if (std::abs(d.z) + height / 10 > 0.93F) return grey(245);
    return height < 0.05F   ? Rgba8{25, 85, 190}
           : height < 0.15F ? Rgba8{225, 205, 140}
           : height < 0.7F  ? Rgba8{70, 150, 60}
                            : Rgba8{130, 110, 70};
  });
}

Data labelPicture() {
  return ilbmFile(192, 64, [](int x, int y) {
    const float wave = 32 + 9 * std::sin(x * kPi / 24);
    if (y < 5 || y > 58) return Rgba8{240, 200, 70};
    return std::abs(static_cast<float>(y) - wave) < 6 ? grey(250)
           : static_cast<float>(y) < wave             ? Rgba8{205, 30, 35}
                                                      : Rgba8{25, 45, 130};
  });
}

Data dimplePicture() {
  return ilbmFile(
      128, 64, [](int x, int y) { return toRgba8(splat(min((square(x % 8 - 3.5F) + square(y % 8 - 3.5F)) / 14, 1))); });
}

/// With equal point counts, so that one can morph into the other.
Mesh flower(float opening) {
  return sheet(60, 14, false, [=](float u, float v) {
    const float petal = 1 + 0.3F * opening * v * std::cos(2 * kPi * 6 * u);
    const float radius = mix(16 * std::sin(kPi * std::pow(v, 0.7F) * 0.97F), 44 * std::pow(v, 0.8F), opening) * petal;
    return rotationZ(360 * u).vector({radius + 0.5F, 0, mix(48 * v, 30 * std::sin(1.9F * v) * petal, opening)});
  });
}

Node butterfly() {
  const auto flapping = [](float angle) {
    return cycleCell(0, tform({}, splat(32), {0, angle, 0})) + cycleCell(3, tform({}, splat(32), {0, -angle / 4, 0})) +
           cycleCell(5, tform({}, splat(32), {0, angle * 0.6F, 0}));
  };
  Node body{.name = "butterfly",
            .mesh = transformed(lathe({{0, -11}, {1.6F, -6}, {2, 4}, {1.2F, 7}, {2, 9}, {0, 11}}, 10), rotationX(-90)),
            .colour = {50, 40, 40},
            .more = flapping(0)};
  for (const float side : {-1.0F, 1.0F}) {
    const Mesh wing = sheet(32, 2, false, [=](float u, float v) {
      const float angle = kPi * u, reach = v * (15 + 11 * std::abs(std::sin(2 * angle)) + 3 * std::cos(angle));
      return Vec3{side * reach * std::sin(angle), reach * std::cos(angle), 0};
    });
    body.children +=
        Node{.name = "wing",
             .dialect = kImagine,
             .mesh = wing,
             .colour = {255, 215, 60},
             .bright = true,
             .more = texture({.file = "Textures/Radial", .values = {8, 16, 240, 70, 10}}) + flapping(-65 * side)};
  }
  return body;
}

/// A range of peaks round the far half of the sea, with a gap in the middle.
Mesh mountains() {
  return sheet(360, 13, false, [](float u, float v) {
    const Vec3 foot = rotationZ(360 * u).vector({5200 + 1800 * v, 0, 0});
    float height = 0.75F;
    for (std::uint32_t wave = 1; wave <= 14; ++wave) {
      const float scale = 1 + 0.6F * wave;
      height += (0.64F - std::abs(std::sin(dot(foot, randomInCube(wave)) * scale / 1100 + wave))) * 0.9F / scale;
    }
    const float aside = saturate(std::abs(foot.x - 300) / 1700 - 0.3F);
    return foot + Vec3{0, 0, 760 * aside * std::sin(kPi * v) * height - 60};
  });
}

/// A square across the view, whose textures want `kFacingCamera` as their angles.
Mesh flat(float half) { return makeParallelogram({-half, 0, -half}, {2 * half, 0, 0}, {0, 0, 2 * half}); }
constexpr Vec3 kFacingCamera{90, 0, 0};

void addObservatorySky(Project& project) {
  const Frames all = project.all();
  project.add(
      {.name = "giant",
       .shape = kSphere,
       .size = splat(2300),
       .bright = true,
       .more = texture({.file = "Textures/ClrNoiz2",
                        .values = {5000, 5000, 330, 0.5, 7, 0.25, 22, 165, 80, 85, 235, 160, 125, 255, 225, 185},
                        .angles = {8, -18, 0}}) +
               texture({.file = "Textures/Linear",
                        .values = {3300, 40, 25, 80, -1, 0, 0, -1, 0, 0},
                        .position = {1100, 0, -300},
                        .angles = {-25, -62, 0}})},
      positionBar(all, {-3300, 16000, 3700}));
  project.add({.name = "star",
               .mesh = flat(900),
               .bright = true,
               .more = texture({.file = "Textures/Twinkle",
                                .values = {255, 255, 255, 120, 130, 255, 190, 220, 255, 880, 1},
                                .angles = kFacingCamera})},
              positionBar(all, {4300, 14000, 4200}));
  project.add({.name = "mountains",
               .mesh = mountains(),
               .colour = {75, 55, 105},
               .more = texture({.file = "Textures/MntnTop",
                                .values = {0, 0, 0, 0, 255, 235, 250, 0, -1, 0, 0, -1, 0, 0, 3, 0.35},
                                .position = {0, 0, 430},
                                .size = {110, 110, 90}}) +
                       texture({.file = "Essence/Bump", .values = {260, 4, 0.45, 0.5, 1}})});
  project.add({.name = "tower",
               .mesh = lathe({{150, -40}, {70, 30}, {52, 420}, {120, 470}, {120, 560}, {40, 620}, {3, 800}}),
               .colour = {70, 70, 105},
               .bright = true,
               .more = texture({.file = "Textures/CndyAppl"}) +
                       texture({.file = "Textures/TubeWind",
                                .values = {1, 22, 26, 0, 0.55, 0, 0.45, 0, 255, 235, 150, 255, 150, 60, -1, -1}})},
              positionBar(all, {820, 3400, 0}));
  project.add(
      {.name = "sea",
       .shape = kGround,
       .colour = {10, 30, 70},
       .reflect = {150, 150, 175},
       .more = texture({.file = "Textures/BumpNoiz", .values = {70, 30, 30, 0, 0.09, 0, 0.2, 0, 22, 9, 9, 0, 0.05}})},
      positionBar(all, {0, 0, -34}));
}

void addBraziers(Project& project) {
  const Frames all = project.all();
  const std::string column = project.object(
      {.name = "column",
       .mesh =
           lathe({{0, 0}, {30, 0}, {30, 9}, {24, 10}, {25, 16}, {20, 20}, {17, 104}, {24, 110}, {24, 117}, {0, 117}}),
       .colour = {240, 232, 220},
       .specular = 160,
       .hardness = 200,
       .more = texture({.file = "Essence/VeinedMarble",
                        .values = {40, 5, 0.5, 0.55, 0, 0, 4, 22, 1.3, 0.85, 45, 75, 70},
                        .angles = {0, 50, 20}})});
  const std::string bowl = project.object(
      {.name = "bowl",
       .mesh = lathe({{10, 117}, {9, 122}, {22, 127}, {32, 136}, {36, 146}, {33, 146}, {0, 138}}),
       .more = texture({.file = "Textures/Metals", .values = {3, 0, 0, 0, 0, 0, 0, 0, 1}}) +
               texture({.file = "Textures/Peened", .values = {6, 6, 6, 0, 0, 0, 0, -0.3, 0, 0.6, -1, 0, 0, 0, 1}})});
  for (const int side : {-1, 1}) {
    const std::string suffix = side < 0 ? ".left" : ".right";
    const Vec3 at{205.0F * side, 30, 0};
    project.add("column" + suffix, objectBar(all, column) + positionBar(all, at));
    project.add("bowl" + suffix, objectBar(all, bowl) + positionBar(all, at));
    project.add({.name = "flame" + suffix,
                 .mesh = shifted(flat(70), {0, 0, 70}),
                 .bright = true,
                 .more = texture({.file = "Textures/Fire",
                                  .values = {1.1, 1, 255, 250, 110, 255, 50, 0, 0, 0, 0, 255, 255, 255, 2.0 + side, 1},
                                  .size = {150, 190, 150},
                                  .angles = kFacingCamera})},
                positionBar(all, at + Vec3{0, 0, 139}));
    project.addLight("firelight" + suffix, at + Vec3{-12.0F * side, -45, 195}, {230, 135, 50}, kPoint | kShadows | 0x40,
                     sizeBar(all, {32, 520, 32}));
  }
}

void addArmillary(Project& project) {
  const Frames all = project.all();
  const Data centre = positionBar(all, {0, 0, 132}), gold = texture({.file = "Textures/Metals"});
  project.add(
      {.name = "plinth",
       .mesh = lathe({{0, 0}, {66, 0}, {66, 12}, {50, 14}, {34, 26}, {28, 42}, {40, 50}, {40, 56}, {0, 56}}, 48),
       .specular = 220,
       .hardness = 220,
       .more = texture({.file = "Textures/Mosaic",
                        .values = {8, 15, 50, 170, 40, 190, 190, 0.25, 0.12, 225, 190, 110, -1, 0, -1, 0}})});
  project.add({.name = "world",
               .shape = kSphere,
               .size = splat(56),
               .specular = 130,
               .hardness = 160,
               .more = texture({.file = "Textures/Terra",
                                .values = {3, 0.1, 10, 1, 1, 95, 160, 60, 0.3, 1, 20, 75, 200, 0, 1},
                                .size = splat(42)}) +
                       texture({.file = "Textures/Fuzz",
                                .values = {26, 26, 11, 0.7, 2.5, 4, 0.3, 0.6, 0.65, 255, 255, 255, -1, -1}})},
              centre + alignBar(all, {0, 23, 0}));
  project.add({.name = "meridian", .mesh = torus(73, 3.4F, 64, 10), .more = gold}, centre + alignBar(all, {90, 0, 24}));
  project.add({.name = "ecliptic", .mesh = torus(80, 3.4F, 64, 10), .more = gold}, centre + alignBar(all, {14, 23, 0}));
}

Data ring(float radius, float height) {
  std::vector<std::pair<Vec3, Vec3>> knots;
  for (const float angle : {0.0F, 90.0F, 180.0F, 270.0F})
    knots.emplace_back(rotationZ(angle).vector({0, -radius, height}), Vec3{0, 0, angle - 90});
  return path(knots, true);
}

}  // namespace

void writeSpotlights(const Folder& folder) {
  Project project(folder, "spotlights.imp", 1);
  const Frames all = project.all();
  project.add("GLOBALS", globalsBar(all, {.ambient = {22, 22, 34}}));
  project.addCamera(positionBar(all, {0, -620, 210}), {0, 0, 100}, 370);
  project.add({.name = "floor", .shape = kGround, .colour = grey(225), .reflect = grey(35)});
  project.add({.name = "wall", .mesh = box({-700, 190, 0}, {700, 200, 600}), .colour = grey(235)});
  const std::string stand = project.object({.name = "pedestal", .mesh = pedestal(), .colour = grey(240)});
  for (const int k : {-1, 0, 1}) {
    project.add("pedestal." + std::to_string(k + 2), objectBar(all, stand) + positionBar(all, {160.0F * k, 0, 0}));
  }
  project.add({.name = "ring", .mesh = torus(32, 12), .specular = 255, .hardness = 240},
              positionBar(all, {-160, 0, 84}) + alignBar(all, {90, 0, 30}));
  project.add({.name = "knot", .mesh = knot(15, 3, 120, 14), .specular = 255, .hardness = 240},
              positionBar(all, {0, 0, 90}) + alignBar(all, {90, 0, 0}));
  project.add(
      {.name = "ball", .shape = kSphere, .size = splat(40), .reflect = grey(50), .specular = 255, .hardness = 255},
      positionBar(all, {160, 0, 80}));
  project.addLight("cone", {-60, -330, 290}, {270, 70, 50}, kPoint | kRound | kShadows,
                   trackBar(all, "ring") + sizeBar(all, {62, 300, 62}));
  project.addLight("window", {-40, -420, 60}, {255, 225, 150}, kPoint | kRectangular | kShadows,
                   trackBar(all, "knot") + sizeBar(all, {44, 300, 66}));
  project.addLight("cylinder", {110, -200, 420}, {60, 150, 290}, kParallel | kRound | kShadows,
                   trackBar(all, "ball") + sizeBar(all, {82, 300, 82}));
  project.addLight("glow", {330, 130, 250}, {70, 200, 130}, kPoint | 0x40, sizeBar(all, {32, 300, 32}));
  project.write();
}

void writeStillLife(const Folder& folder) {
  Project project(folder, "still-life.imp", 1);
  const Frames all = project.all();
  const std::string planet = project.file("brushes/planet.iff", planetPicture()),
                    label = project.file("brushes/label.iff", labelPicture());
  const std::string dimples = project.file("brushes/dimples.iff", dimplePicture());
  project.add("GLOBALS", globalsBar(all, {.ambient = {62, 58, 64},
                                          .horizon = {200, 190, 180},
                                          .zenith = {120, 140, 190},
                                          .nadir = {60, 50, 40}}));
  project.addCamera(positionBar(all, {40, -470, 165}), {0, 0, 52}, 420);
  project.addLight("key", {-330, -380, 420}, {235, 220, 195}, kPoint | kShadows | kSoft, sizeBar(all, splat(45)));
  project.addLight("fill", {500, -400, 200}, {45, 52, 70}, kPoint);
  project.add({.name = "wall",
               .mesh = box({-500, 131, -10}, {500, 140, 400}),
               .colour = {175, 80, 55},
               .more = texture({.file = "Textures/Wood", .values = {130, 60, 45, 55, 1, 1, 7}}) +
                       texture({.file = "Textures/Bricks", .values = {56, 100, 22, 3, 28, 0, 0, 205, 195, 180}})});
  project.add({.name = "table",
               .mesh = box({-500, -260, -10}, {500, 131, 0}),
               .colour = {215, 160, 95},
               .reflect = grey(28),
               .more = texture({.file = "Textures/Wood",
                                .values = {135, 80, 35, 9, 3, 0.9, 369, 28, 28, 28},
                                .position = {0, -70, -40},
                                .angles = {3, 88, 0}})});
  project.add(
      {.name = "globe",
       .shape = kSphere,
       .size = splat(58),
       .specular = 160,
       .hardness = 240,
       .more = brush({.file = planet, .flags = kWrapX | kWrapZ, .position = {0, 0, -58}, .size = {116, 1, 116}})},
      positionBar(all, {-62, 40, 76}) + alignBar(all, {0, 23, 0}));
  project.add({.name = "stand",
               .mesh = lathe({{0, 0}, {36, 0}, {34, 6}, {12, 10}, {9, 16}, {18, 22}}),
               .colour = {225, 170, 60},
               .reflect = {150, 110, 40},
               .specular = 255,
               .hardness = 200},
              positionBar(all, {-62, 40, 0}));
  project.add({.name = "tin",
               .mesh = lathe({{0, 0}, {30, 0}, {30, 84}, {28, 84}, {28, 81}, {0, 81}}, 48),
               .colour = grey(200),
               .reflect = grey(35),
               .specular = 200,
               .hardness = 160,
               .more = brush({.file = label, .flags = kWrapZ, .position = {0, 0, 4}, .size = {32, 1, 75}})},
              positionBar(all, {58, 55, 0}));
  project.add(
      {.name = "vase",
       .mesh = lathe({{0, 0}, {16, 0}, {27, 16}, {32, 38}, {28, 62}, {16, 84}, {10, 104}, {11, 122}, {18, 138}}, 40),
       .colour = {20, 130, 130},
       .specular = 255,
       .hardness = 255,
       .more = texture({.file = "Textures/Linear", .values = {130, 240, 235, 200}})},
      positionBar(all, {138, 70, 0}));
  project.add(
      {.name = "orange",
       .shape = kSphere,
       .size = splat(27),
       .colour = {255, 140, 20},
       .specular = 150,
       .hardness = 100,
       .more = brush(
           {.file = dimples, .type = 3, .flags = kWrapX | kWrapZ, .position = {0, 0, -27}, .size = {54, 0.7F, 54}})},
      positionBar(all, {20, -70, 27}));
  project.add({.name = "die",
               .mesh = box({0, 0, 0}, {44, 44, 44}),
               .colour = {245, 240, 230},
               .more = texture({.file = "Textures/Dots", .values = {22, 12.6, 190, 25, 35}})},
              positionBar(all, {-128, -85, 0}) + alignBar(all, {0, 0, 32}));
  project.add(
      {.name = "cage",
       .shape = kSphere,
       .size = splat(32),
       .colour = grey(255),
       .filter = grey(255),
       .specular = 255,
       .hardness = 255,
       .more = texture({.file = "Textures/Grid", .values = {14, 3, 240, 190, 70, 70, 50, 15}, .angles = {25, 20, 0}})},
      positionBar(all, {112, -55, 32}));
  project.write();
}

void writeObservatory(const Folder& folder) {
  Project project(folder, "observatory.imp", 1);
  const Frames all = project.all();
  project.add("GLOBALS", globalsBar(all, {.ambient = {48, 42, 70},
                                          .horizon = {120, 55, 115},
                                          .zenith = {0, 0, 10},
                                          .nadir = {20, 15, 50},
                                          .stars = 0.003}));
  project.addCamera(positionBar(all, {0, -640, 150}), {0, 0, 128}, 350);
  project.addLight("moon", {7000, -7000, 6000}, {165, 165, 200}, kPoint | kShadows);
  addObservatorySky(project);
  project.add({.name = "terrace",
               .mesh = lathe({{310, -40}, {310, -16}, {284, -16}, {284, 0}, {0, 0}}, 72),
               .colour = {215, 200, 180},
               .reflect = grey(50),
               .more = texture({.file = "Textures/RadChks",
                                .values = {47.5, 200, 24, 25, 45, 60, 70, 70, 70},
                                .position = {0, 0, -100}}) +
                       texture({.file = "Textures/Dirt",
                                .values = {130, 115, 105, -1, 0, 0, -1, 0, 0, 0.6, 0.5, 2},
                                .size = splat(60)})});
  addBraziers(project);
  addArmillary(project);
  project.add({.name = "egg",
               .shape = kSphere,
               .size = splat(24),
               .colour = {250, 240, 225},
               .specular = 255,
               .hardness = 255,
               .more = texture({.file = "Textures/Agate",
                                .values = {30, 22, 9, 0.1, 0.45, 0.6, 0.9, 240, 170, 110, 190, 60, 35, 70, 20, 30},
                                .angles = {20, 30, 0}})},
              positionBar(all, {-112, -135, 24}));
  project.add({.name = "plasma",
               .shape = kSphere,
               .size = splat(28),
               .colour = {60, 20, 190},
               .filter = {130, 110, 200},
               .specular = 255,
               .hardness = 255,
               .bright = true,
               .more = texture({.file = "Textures/DancSprk",
                                .values = {8, 0.5, 200, 235, 255, 0, 3, 0.2, 0, 0, 0, 0.7, 2, 0.25, 6},
                                .size = splat(22),
                                .angles = kFacingCamera})},
              positionBar(all, {118, -125, 28}));
  project.write();
}

void writeGarden(const Folder& folder) {
  Project project(folder, "garden.imp", 60);
  const Frames all = project.all(), rest{2, 45}, end{46, 60};
  const StageGlobals dawn{.ambient = {55, 50, 85}, .horizon = {250, 140, 90}, .zenith = {15, 20, 90}, .stars = 0.002};
  const StageGlobals day{
      .ambient = {95, 100, 115}, .horizon = {215, 232, 250}, .zenith = {40, 110, 235}, .transition = 43};
  project.add("GLOBALS", globalsBar({1, 1}, dawn) + globalsBar({2, 60}, day));
  project.add(
      {.name = "rail",
       .more = path({{{-190, -210, 50}, {0, 0, -115}}, {{40, -250, 85}, {8, 0, -78}}, {{215, -110, 150}, {10, 0, -20}}},
                    false)});
  project.addCamera(pathBar(all, "rail"), {0, 0, 72}, 330);
  project.add("sun", lightBar({1, 1}, {210, 110, 60}, kPoint | kShadows) +
                         lightBar({2, 60}, {215, 205, 180}, kPoint | kShadows, 43) +
                         positionBar({1, 1}, {-900, -300, 200}) + positionBar(rest, {-300, -500, 900}));
  project.add({.name = "lawn",
               .shape = kGround,
               .colour = {110, 175, 80},
               .more = texture({.file = "Textures/Checks", .values = {50, 85, 150, 65}})});
  project.add(
      {.name = "pot",
       .mesh = joined({painted(lathe({{0, 0}, {20, 0}, {27, 32}, {30, 32}, {30, 40}, {25, 40}, {25, 36}, {0, 36}}),
                               {205, 105, 60}),
                       painted(lathe({{2.2F, 36}, {1.8F, 82}}, 10), {50, 140, 50})})});
  const std::string bud = project.object({.name = "bud", .mesh = flower(0), .colour = {120, 190, 80}});
  const std::string bloom = project.object({.name = "bloom", .mesh = flower(1), .colour = {255, 110, 190}});
  project.add("flower",
              objectBar({1, 1}, bud) + objectBar(rest, bloom) + objectBar(end, bloom) + positionBar(all, {0, 0, 80}));
  project.add({.name = "flight", .more = ring(85, 112)});
  project.add("butterfly",
              objectBar(all, project.object(butterfly()), "", 8) + pathBar(all, "flight") + bar("PALN", all));
  project.write();
}

}  // namespace reimagine::writers
