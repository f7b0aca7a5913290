// An Imagine project without a single brush: every surface is a procedural texture.
#include "model/generators/solids.h"
#include "model/hash.h"
#include "scenes/src/project.h"
#include "scenes/src/samples.h"

namespace reimagine::writers {
namespace {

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
       .size = splat(1900),
       .bright = true,
       .more = texture({.file = "Textures/ClrNoiz2",
                        .values = {5000, 5000, 270, 0.5, 7, 0.25, 22, 165, 80, 85, 235, 160, 125, 255, 225, 185},
                        .angles = {8, -18, 0}}) +
               texture({.file = "Textures/Linear",
                        .values = {2300, 45, 25, 80, -1, 0, 0, -1, 0, 0},
                        .position = {700, 0, 0},
                        .angles = {0, -115, 0}})},
      positionBar(all, {-2700, 16000, 2900}));
  project.add({.name = "star",
               .mesh = flat(900),
               .bright = true,
               .more = texture({.file = "Textures/Twinkle",
                                .values = {255, 255, 255, 120, 130, 255, 190, 220, 255, 880, 1},
                                .angles = kFacingCamera})},
              positionBar(all, {2100, 14000, 3500}));
  project.add(
      {.name = "dusk",
       .mesh = makeParallelogram({-16000, 20000, -100}, {32000, 0, 0}, {0, 0, 6000}),
       .colour = {255, 170, 90},
       .bright = true,
       .more = texture({.file = "Textures/Linear", .values = {1500, 225, 70, 130}}) +
               texture({.file = "Essence/LinearSm", .values = {-1800, 6500, 0, -1, 0, 0, -1, 0, 0, 255, 255, 255}})});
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
                                  .size = {160, 205, 160},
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

}  // namespace

void writeObservatory(const Folder& folder) {
  Project project(folder, "observatory.imp", 1);
  const Frames all = project.all();
  project.add("GLOBALS", globalsBar(all, {.ambient = {48, 42, 70},
                                          .horizon = {38, 24, 84},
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

}  // namespace reimagine::writers
