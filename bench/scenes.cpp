#include "bench/scenes.h"

#include "model/bounds.h"
#include "model/hash.h"
#include "scenes/src/samples.h"

namespace reimagine::bench {
namespace {

using namespace writers;

Rgba8 someColour(int k) { return toRgba8(randomInCube(hash(k)) * 0.35F + splat(0.6F)); }

/// The place of item `k` of `count` round a circle.
Vec3 onCircle(int k, int count, float radius, float height) {
  return rotationZ(360.0F * static_cast<float>(k) / static_cast<float>(count)).point({radius, 0, height});
}

/// Paint, mirror and glass in turn.
Node ball(int k, Vec3 position, float radius) {
  return {.shape = kSphere,
          .position = position,
          .size = splat(radius),
          .colour = someColour(k),
          .reflect = grey(std::array{0, 180, 25}[k % 3]),
          .filter = grey(k % 3 == 2 ? 215 : 0),
          .specular = 210,
          .hardness = 28,
          .index = k % 3 == 2 ? 1.45F : 1};
}

Data underSuns(std::vector<Data> objects, Vec3 eye, float pitch) {
  objects.insert(objects.end(), {sun({-600, -500, 900}, 160), sun({800, -600, 450}, 80), sun({100, 800, 800}, 60)});
  return cellFile({.position = eye,
                   .angles = {pitch, 0, 0},
                   .focal = 360,
                   .ambient = grey(32),
                   .horizon = {210, 215, 230},
                   .zenith = {40, 80, 180},
                   .resolveDepth = 6},
                  objects);
}

Data outdoors(std::vector<Data> objects, Vec3 eye, float pitch, int groundReflect) {
  objects.push_back(Node{.shape = kGround, .colour = {180, 175, 160}, .reflect = grey(groundReflect)});
  return underSuns(objects, eye, pitch);
}

}  // namespace

Data fewSpheres() {
  std::vector<Data> balls(4);
  for (int k = 0; k < 4; ++k) balls[k] = ball(k, rotationZ(35).point(onCircle(k, 4, 85, 37)), 36);
  return outdoors(balls, {0, -320, 130}, -16, 0);
}

Data manySpheres() {
  std::vector<Data> balls;
  for (int ring = 1; ring <= 7; ++ring) {
    for (int k = 0; k < 6 * ring; ++k) {
      const float radius = 14 + 10 * randomUnit(ring, k);
      balls.push_back(ball(ring + 2 * k, onCircle(k, 6 * ring, 50 * static_cast<float>(ring), radius + 1), radius));
    }
  }
  return outdoors(balls, {0, -540, 300}, -30, 60);
}

Data knots(int detail) {
  std::vector<Data> meshes;
  for (int k = 0; k < 10; ++k) {
    const Vec3 place = k < 8 ? onCircle(k, 8, 230, 45) : onCircle(k, 2, 80, 45);
    meshes.push_back(Node{.position = place,
                          .mesh = shifted(knot(21, 3 + 2 * (k % 2), 500 * detail, 25), place),
                          .colour = someColour(k),
                          .reflect = grey(k % 2 * 120),
                          .specular = 170,
                          .hardness = 28});
  }
  return outdoors(meshes, {0, -520, 330}, -33, 60);
}

Data room() {
  const auto checked = [](Mesh mesh, Rgba8 colour, double size, int reflect) -> Data {
    return Node{.dialect = kImagine,
                .mesh = std::move(mesh),
                .colour = colour,
                .reflect = grey(reflect),
                .more = texture(
                    {.file = "Checks", .values = {size, 90, 70, 60, -1, -1, -1, -1, -1, -1}, .position = splat(0.3F)})};
  };
  const auto softLamp = [](Vec3 position, float intensity) -> Data {
    constexpr int kPointWithSoftShadows = 0x181;
    return Node{.dialect = kImagine,
                .position = position,
                .size = splat(18),
                .lamp = kPointWithSoftShadows,
                .intensity = splat(intensity)};
  };
  std::vector<Data> objects{checked(box({-260, -400, -5}, {260, 260, 0}), {230, 220, 200}, 52, 40),
                            checked(box({-250, -390, -10}, {250, 250, 260}), {150, 170, 200}, 130, 0),
                            checked(box({-110, -20, 70}, {110, 120, 78}), {210, 160, 90}, 22, 0),
                            softLamp({-140, -120, 230}, 170),
                            softLamp({170, -40, 220}, 110),
                            ball(0, {-50, 40, 104}, 26),
                            ball(1, {165, -20, 40}, 40),
                            Node{.mesh = shifted(torus(28, 11), {45, 50, 89}), .colour = {220, 70, 60}}};
  for (const Vec3 leg : Bounds{{-98, -8, 0}, {98, 108, 1}}.corners()) {
    if (leg.z == 0)
      objects.push_back(Node{.mesh = shifted(box({-6, -6, 0}, {6, 6, 70}), leg), .colour = {120, 80, 50}});
  }
  return cellFile({.position = {0, -360, 170}, .angles = {-14, 0, 0}, .ambient = grey(45), .resolveDepth = 4}, objects);
}

Data carousel() {
  constexpr int kTurnInWorld = 2, kTurnInOwnAxes = 0x20;
  Node hub{.position = {0, 0, 60}, .more = chunk("STRY", story("", kTurnInWorld, {0, 0, 360}))};
  for (int k = 0; k < 6; ++k) {
    const Vec3 place = onCircle(k, 6, 150, 60);
    hub.children += Node{.position = place,
                         .mesh = shifted(knot(16, 3, 80, 10), place),
                         .colour = someColour(k),
                         .reflect = grey(k % 2 * 100),
                         .specular = 170,
                         .hardness = 28,
                         .more = chunk("STRY", story("", kTurnInOwnAxes, {720, 0, 0}))};
  }
  return outdoors({hub, ball(1, {0, 0, 56}, 55)}, {0, -430, 220}, -23, 60);
}

Data studio(bool withWall) {
  std::vector<Data> objects{Node{
      .dialect = kImagine,
      .shape = kGround,
      .colour = {225, 215, 185},
      .reflect = grey(55),
      .more =
          texture({.file = "Checks", .values = {55, 40, 70, 140, -1, -1, -1, -1, -1, -1}, .position = {0, 0, -1}})}};
  for (int k = 0; k < 6; ++k) {
    const Vec3 place = onCircle(k, 6, 165, 44);
    const Node look = ball(k, place, 1);
    objects.push_back(Node{.position = place,
                           .mesh = shifted(knot(21, 3 + 2 * (k % 2), 120, 14), place),
                           .colour = look.colour,
                           .reflect = look.reflect,
                           .filter = look.filter,
                           .specular = 170,
                           .hardness = 28,
                           .index = look.index});
  }
  if (withWall) {
    objects.push_back(Node{.dialect = kImagine,
                           .mesh = makeParallelogram({-500, 300, 0}, {1000, 0, 0}, {0, 0, 360}),
                           .more = brush({.file = "mural.iff", .position = {-500, 299, 0}, .size = {1000, 2, 360}})});
  }
  return underSuns(objects, {0, -440, 190}, -17);
}

void writeStudio() {
  const auto sunset = [](int x, int y) {
    return toRgba8({0.9F - fromByte(y), 0.5F + 0.3F * std::sin(fromByte(x * y) / 4), fromByte(x + 40)});
  };
  writeFile("mural.iff", ilbmFile(200, 72, sunset));
  writeFile("studio.cel", studio(true));
}

Data ground(bool textured) {
  const Data layers =
      texture({.file = "Agate", .values = {12, 9, 8.4, 0, 0.6, 0.7, 1, 230, 180, 155, 230, 180, 100, 180, 100, 50}}) +
      texture({.file = "BumpNoiz", .values = {40, 40, 20, 0, 0.4, 0, 0.2}});
  return underSuns({Node{.dialect = kImagine, .shape = kGround, .colour = grey(200), .more = textured ? layers : ""}},
                   {0, -100, 200}, -55);
}

Data fogCloud(int particles) {
  constexpr int kTumbledDodecahedra = 0x2336;
  const int sides = static_cast<int>(std::sqrt(particles / 4.0));
  return objectFile(
      {Node{.dialect = kImagine,
            .mesh = torus(30, 22, 2 * sides, sides),
            .more = chunk("PART", words({kTumbledDodecahedra}) + fracts({120})) + chunk("FOGL", fracts({400})) +
                    texture({.file = "ColrNoiz", .values = {0, 0, 160, 160, 160, 0, 0, 0, 0.25}, .size = splat(20)})}});
}

Data matteScene(int rings) {
  std::vector<Data> objects{Node{.mesh = makeParallelogram({-900, -700, 0}, {1800, 0, 0}, {0, 1600, 0})},
                            sun({-15000, -14000, 20000}, 130), sun({19000, -9000, 14000}, 75),
                            sun({2000, 21000, 18000}, 45)};
  for (int ring = 1; ring <= 7 && rings == 0; ++ring) {
    for (int k = 0; k < 6 * ring; ++k)
      objects.push_back(Node{
          .shape = kSphere, .position = onCircle(k, 6 * ring, 50 * static_cast<float>(ring), 21), .size = splat(20)});
  }
  for (int k = 0; k < 16 && rings > 0; ++k)
    objects.push_back(Node{
        .mesh = shifted(knot(18, 3 + 2 * (k % 2), rings, 25), onCircle(k, k < 11 ? 11 : 5, k < 11 ? 260 : 115, 36))});
  return cellFile({.position = {0, -520, 330}, .angles = {-33, 0, 0}, .focal = 360}, objects);
}

}  // namespace reimagine::bench
