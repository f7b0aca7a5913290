// An Imagine project that shows stage effects: rockets burst over a smoking volcano, and rings spread on the lake.
#include "model/hash.h"
#include "scenes/src/project.h"

namespace reimagine::writers {
namespace {

/// Centred in their faces, and of a given size.
Data particles(long solid, double size) { return chunk("PART", words({0x2330 | solid}) + fracts({size})); }
constexpr long kOctahedra = 3, kSpheres = 7;

Mesh globe(float radius, int around, int along) {
  return sheet(around, along, false, [=](float u, float v) {
    const float height = 0.96F * (2 * v - 1);
    return rotationZ(360 * u + 500 * v).vector({std::sqrt(1 - square(height)), 0, height}) * radius;
  });
}

Mesh mountain(float radius, float height, std::uint32_t seed) {
  Mesh mesh = sheet(22, 9, false, [=](float u, float v) {
    return rotationZ(360 * u + 70 * v).vector({radius * mix(1, 0.13F, v), 0, height * v * (0.45F + 0.55F * v) - 6});
  });
  for (std::uint32_t k = 0; k < mesh.points.size(); ++k) mesh.points[k] += randomInCube(hash(seed, k)) * (height / 32);
  return mesh;
}

/// Its rings are close where the ripples are, and its last reaches the horizon.
Mesh lake() {
  return sheet(40, 80, false, [](float u, float v) {
    return rotationZ(360 * u).vector({v < 1 ? 400 * v : 30000, 0, 0});
  });
}

/// It climbs for 10 frames from `start`, and bursts for 26.
void addRocket(Project& project, const std::string& name, int start, Vec3 top, Rgba8 colour) {
  const Frames launch{start, start}, climb{start + 1, start + 9}, burst{start + 10, start + 35}, all{start, burst.last};
  const Data path = positionBar(launch, {top.x * 0.7F, top.y, 0}) + bar("POS2", climb, vec(top) + fracts({1.6, 0.3}));
  const std::string shell = project.object(
      {.name = name, .mesh = globe(1, 18, 10), .colour = colour, .bright = true, .more = particles(kOctahedra, 8)});
  project.add(name,
              objectBar(all, shell) + path +
                  effectBar(burst, "effects/explode", 1, fracts({55, 25, 0.15, 0, 2}) + longs({start})) +
                  effectBar(burst, "effects/firewrks", 0x41, fracts({70, 8, 1, 0, 0, 7, 45}) + longs({start}), 2));
  project.add(name + ".glow", lightBar({burst.first, burst.first}, toColour(colour) * 230, kPoint) +
                                  lightBar({burst.first + 1, burst.last}, {}, kPoint, 24) + positionBar(all, top));
}

}  // namespace

void writeFireworks(const Folder& folder) {
  Project project(folder, "fireworks.imp", 60);
  const Frames all = project.all();
  project.add(
      "GLOBALS",
      globalsBar(all, {.ambient = {40, 38, 70}, .horizon = {150, 72, 88}, .zenith = {-120, -50, 10}, .stars = 0.0005}));
  project.addCamera(positionBar(all, {0, -640, 105}), {0, 0, 135}, 330);
  project.addLight("moon", {-1500, -500, 900}, {120, 125, 175}, kPoint);
  project.addLight("crater", {0, 190, 215}, {300, 120, 30}, kPoint | 0x20);

  project.add(
      {.name = "lake", .mesh = lake(), .colour = {15, 35, 70}, .reflect = {140, 150, 175}},
      positionBar(all, {-40, -210, 0}) + effectBar(all, "effects/ripple", 1, fracts({38, 1.3, 400}) + longs({7})));
  project.add({.name = "volcano", .mesh = mountain(210, 165, 1), .colour = {135, 115, 115}, .smooth = false},
              positionBar(all, {0, 260, 0}));
  const std::string hill =
      project.object({.name = "hill", .mesh = mountain(300, 80, 2), .colour = {70, 80, 110}, .smooth = false});
  project.add("west", objectBar(all, hill) + positionBar(all, {-560, 800, 0}));
  project.add("east", objectBar(all, hill) + positionBar(all, {640, 1000, -10}) + alignBar(all, {0, 0, 100}));

  // A jet's height is its distance times half its upward time, so nearly flat angles keep it low and wide.
  const Spray smoke{.distance = 60,
                    .scale = 3.2,
                    .sidewaysTime = 150,
                    .upwardTime = 110,
                    .fromZ = {85.5F, 87.5F},
                    .fromX = {0, 360},
                    .windSpeed = 2,
                    .windAngle = 180};
  project.add({.name = "smoke",
               .mesh = globe(16, 10, 5),
               .colour = {175, 160, 175},
               .more = particles(kSpheres, 24) + chunk("FOGL", fracts({260}))},
              positionBar(all, {0, 260, 155}) + effectBar(all, "effects/particle", Spray::kEmission, smoke));
  const Spray lava{
      .distance = 115, .sidewaysTime = 110, .gravity = 0.13, .upwardTime = 50, .fromZ = {85, 88}, .fromX = {0, 360}};
  project.add(
      {.name = "lava",
       .mesh = globe(12, 12, 6),
       .colour = {255, 150, 30},
       .bright = true,
       .more = particles(kOctahedra, 7)},
      positionBar(all, {0, 260, 150}) + effectBar(all, "effects/particle", Spray::kEmission | Spray::kTaper, lava));

  addRocket(project, "gold", 1, {-200, 120, 290}, {255, 205, 70});
  addRocket(project, "green", 13, {215, 60, 245}, {80, 255, 170});
  addRocket(project, "pink", 25, {-130, 0, 215}, {255, 90, 190});
  project.write();
}

}  // namespace reimagine::writers
