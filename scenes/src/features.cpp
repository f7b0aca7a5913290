// One small scene for each feature. They illustrate the manual, and their pictures guard against change.
#include "scenes/src/samples.h"

namespace reimagine::writers {
namespace {

/// A letter F with a colour in each corner, so that every flip and turn shows.
Data cardPicture() {
  return ilbmFile(48, 48, [](int x, int y) {
    const bool letter = x >= 16 && y >= 10 && y < 38 && x < (y < 15 ? 34 : y >= 21 && y < 26 ? 30 : 21);
    const std::array<Rgba8, 4> corners{{{225, 50, 40}, {50, 170, 70}, {50, 90, 220}, {240, 200, 50}}};
    return letter ? grey(255) : corners[x / 24 + y / 24 * 2];
  });
}

Data studio(std::vector<Data> subjects, const Data& slots = "") {
  subjects.insert(subjects.end(),
                  {Node{.name = "FLOOR", .shape = kGround, .position = {0, 0, -40}, .colour = grey(170)},
                   sun({-300, -500, 600}, 200)});
  return cellFile({.position = {70, -230, 100},
                   .angles = {-23.5F, 0, 17},
                   .focal = 400,
                   .ambient = grey(75),
                   .horizon = grey(200),
                   .more = slots},
                  subjects);
}

/// A ball and a cube that both wear the layer.
Data pair(const Data& layer) {
  const Node ball{.dialect = kImagine,
                  .shape = kSphere,
                  .position = {-46, -10, 0},
                  .size = splat(40),
                  .colour = {245, 225, 180},
                  .more = layer};
  const Node cube{.dialect = kImagine,
                  .position = {46, 10, -6},
                  .mesh = shifted(box(splat(-33), splat(33)), {46, 10, -6}),
                  .colour = ball.colour,
                  .more = layer};
  return studio({ball, cube});
}

Data wrapped(const Mesh& mesh, LayerSpec spec) {
  spec.file = "card.iff";
  return studio({Node{.dialect = kImagine,
                      .shape = mesh.triangles.empty() ? kSphere : kAxis,
                      .size = splat(50),
                      .mesh = mesh,
                      .more = brush(spec)}});
}

Data blob(Vec3 position, float radius, Rgba8 colour, const Data& children = "") {
  return Node{.dialect = kImagine,
              .shape = kSphere,
              .position = position,
              .size = splat(radius),
              .colour = colour,
              .specular = 255,
              .hardness = 160,
              .more = chunk("BLB2", fracts({1, 0.6}) + words({24})),
              .children = children};
}

}  // namespace

void writeFeatures(const Folder& parent) {
  const Folder folder{parent.root / "features"};
  const std::vector<std::pair<std::string, std::vector<double>>> textures{
      {"angular", {230, 40, 40, 40, 180, 60, 240, 200, 40, 30, 30, 30, 50, 90, 230}},
      {"bricks", {26, 26, 13, 2.5, 13, 0, 0, 150, 50, 30}},
      {"checks", {20, 200, 30, 30}},
      {"dots", {22, 8, 40, 80, 200}},
      {"grid", {15, 3, 30, 120, 60}},
      {"linear", {30, 200, 30, 30}},
      {"radial", {15, 25, 40, 80, 200}},
      {"wood", {120, 60, 10, 7, 3, 0.6, 369}}};
  for (const auto& [name, values] : textures)
    folder.put(name + ".cel", pair(texture({.file = name, .values = values})));

  const Mesh can = lathe({{0, -40}, {36, -40}, {36, 40}, {0, 40}}), board = box({-75, 0, -40}, {75, 6, 50});
  folder.put("card.iff", cardPicture());
  folder.put("flat.cel", wrapped(board, {.position = {-50, -1, -30}, .size = {100, 3, 70}}));
  folder.put("repeat.cel", wrapped(board, {.flags = 8 | 16, .position = {-75, -1, -40}, .size = {50, 3, 45}}));
  folder.put("wrap-z.cel", wrapped(can, {.flags = 2, .position = {0, 0, -39}, .size = {32, 1, 78}}));
  folder.put("wrap-x.cel",
             wrapped(transformed(can, rotationY(90)), {.flags = 1, .position = {-39, 0, 0}, .size = {78, 1, 32}}));
  folder.put("globe.cel", wrapped({}, {.flags = 3, .position = {0, 0, -50}, .size = {100, 1, 100}}));
  folder.put("altitude.cel", wrapped(board, {.type = 3, .position = {-50, -1, -30}, .size = {100, 4, 70}}));

  folder.put("lattice.iff", ilbmFile(64, 48, [](int x, int y) {
               return grey(square(x % 16 - 7.5F) + square(y % 16 - 7.5F) < 36 ? 0 : 255);
             }));
  const Node stencil{.shape = kStencil, .position = {-60, -10, -40}, .size = {120, 0, 90}, .colour = {60, 160, 90}};
  folder.put("stencil.cel", studio({stencil}, slot("STNC", 0, "DF0:lattice.iff")));

  const Node post{.mesh = box({-70, 20, -40}, {70, 30, 10}), .colour = {40, 60, 130}};
  const Node mist{.dialect = kImagine,
                  .shape = kSphere,
                  .position = {-42, 0, 0},
                  .size = splat(40),
                  .more = chunk("FOGL", fracts({70}))};
  const Node fire{.dialect = kImagine,
                  .shape = kSphere,
                  .position = {42, 0, 0},
                  .size = splat(40),
                  .colour = {255, 90, 0},
                  .more = chunk("FOG3", fracts({16, 40, 1.2, 0.2}) + words({0x81}))};
  folder.put("fog.cel", studio({post, mist, fire}));

  const Node swarm{.dialect = kImagine,
                   .mesh = transformed(torus(48, 16, 14, 5), rotationX(25)),
                   .colour = {240, 120, 40},
                   .specular = 200,
                   .hardness = 120,
                   .more = chunk("PAR2", words({0x2338, 0}) + fracts({15}))};
  folder.put("particles.cel", studio({swarm}));
  folder.put("blobs.cel",
             studio({blob({-35, 0, 0}, 28, {230, 60, 50},
                          blob({28, 0, -8}, 22, {50, 110, 230}) + blob({52, 0, 30}, 13, {250, 200, 50}))}));
}

}  // namespace reimagine::writers
