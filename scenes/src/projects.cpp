// Imagine projects.
#include "model/hash.h"
#include "scenes/src/project.h"

namespace reimagine::writers {
namespace {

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
