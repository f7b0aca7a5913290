// Procedural textures and fog. The base surface is grey 100, at y = 0.
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

const Near kPainted{200, 0, 0}, kUnpainted{100};

Data textured(const std::string& name, const std::vector<double>& values, Vec3 position = {}, int generation = 4) {
  Node node = wall(grey(100), 0, kImagine);
  node.more = texture({.file = name, .values = values, .position = position}, generation);
  return ambientCell({node});
}

TEST_CASE_METHOD(Sandbox, "Checks, in every version of the chunk and by any path") {
  const Data file =
      textured(GENERATE("Im:Textures/Checks", "C:\\IM\\CHECKS.ITX"), {20, 200, 0, 0}, {}, GENERATE(1, 2, 3, 4));
  CHECK(probe(file, 10, 10) == kUnpainted);
  CHECK(probe(file, 30, 10) == kPainted);
  CHECK(probe(file, -10, 10) == kPainted);
  CHECK(probe(file, 30, 30) == kUnpainted);
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sandbox, "A texture sets reflect and filter too, and a negative value leaves an attribute alone") {
  CHECK(probe(textured("checks", {20, 200, 200, 200, 51, 0, 0, 0, 102, 0}), 30, 10) == Near{160, 120, 200});
  CHECK(probe(textured("checks", {20, 200, 0, -1}), 30, 10) == kUnpainted);
}

TEST_CASE_METHOD(Sandbox, "Turbo Silver's TXTR applies where an object has TPAR") {
  Node node = wall(grey(100));
  CHECK(probe(ambientCell({node}, slot("TXTR", 0, "Checks")), 30, 10) == kUnpainted);
  node.more = chunk("SURF", bytes({0, 0, 0, 0, 2})) + chunk("TPAR", parameters({20, 200, 0, 0}));
  CHECK(probe(ambientCell({node}, slot("TXTR", 2, "Checks")), 30, 10) == kPainted);
}

TEST_CASE_METHOD(Sandbox, "Bricks have their mortar at their high sides") {
  const std::vector<double> slots{30, 30, 10, 2, 7, 0, 0, 200, 0, 0};
  const Data file = textured("bricks", slots, {0, -0.001F, 0});
  CHECK(probe(file, 29, 5) == kPainted);
  CHECK(probe(file, 1, 5) == kUnpainted);
  CHECK(probe(file, 15, 9) == kPainted);
  CHECK(probe(file, 6, 15) == kPainted);  // the second course starts 7 further on
  CHECK(probe(file, 29, 15) == kUnpainted);
  CHECK(probe(textured("bricks", slots), 1, 5) == kPainted);  // a face through the origin is all mortar
  // One layer deep in Y, X shifts by 4 and Z by 3.
  const Data deeper = textured("bricks", {30, 30, 10, 2, 0, 4, 3, 200, 0, 0}, {0, -40, 0});
  CHECK(probe(deeper, 3, 8) == kPainted);
  CHECK(probe(deeper, 15, 2) == kPainted);
  CHECK(probe(deeper, 29, 9) == kUnpainted);
}

TEST_CASE_METHOD(Sandbox, "What is known only of Imagine's textures leaves Turbo Silver's alone") {
  Node node = wall(grey(100));
  node.more = chunk("TPAR", parameters({30, 30, 10, 2, 7, 0, 0, 200, -1, 0}));
  const Data file = ambientCell({node}, slot("TXTR", 0, "Bricks"));
  CHECK(probe(file, 1, 5) == Near{200, 100, 0});
  CHECK(probe(file, 29, 5) == kUnpainted);
}

TEST_CASE_METHOD(Sandbox, "A size bar leaves a texture's distances as they are") {
  Node node = wall(grey(100), 0, kImagine);
  node.bright = true;
  node.more = texture({.file = "checks", .values = {20, 200, 0, 0}});
  put("wall", objectFile({node}));
  const Data doubled = stagingFile(1, actor("A", objectBar({}, "wall") + sizeBar({}, splat(64))));
  CHECK(probe(doubled, 30, 10) == kPainted);
  CHECK(probe(doubled, 170, 10) == kUnpainted);
}

TEST_CASE_METHOD(Sandbox, "Dots") {
  const Data file = textured("dots", {20, 5, 200, 0, 0}, {0, -7, 0});  // the slice is 3 off centre, so 4 in radius
  CHECK(probe(file, 13.9F, 30) == kPainted);
  CHECK(probe(file, 14.1F, 30) == kUnpainted);
  CHECK(probe(file, 0, 0) == kUnpainted);
}

TEST_CASE_METHOD(Sandbox, "Grid") {
  const Data file = textured("grid", {20, 4, 200, 0, 0}, {0, -5, 0});
  CHECK(probe(file, 22, 10) == kPainted);
  CHECK(probe(file, 10, -18) == kPainted);
  CHECK(probe(file, 18, 10) == kUnpainted);
}

TEST_CASE_METHOD(Sandbox, "Linear") {
  const Data file = textured("linear", {40, 200, 0, 0});
  CHECK(probe(file, 50, -5) == kUnpainted);
  CHECK(probe(file, 50, 10) == Near{125, 75, 75});
  CHECK(probe(file, 0, 45) == kPainted);
}

TEST_CASE_METHOD(Sandbox, "Radial") {
  const Data file = textured("radial", {10, 40, 200, 0, 0}, {0, -12, 0});
  CHECK(probe(file, 16, 70) == Near{125, 75, 75});  // 20 from the Z axis
  CHECK(probe(file, -60, 0) == kPainted);
}

TEST_CASE_METHOD(Sandbox, "Angular") {
  const std::vector<double> colours{200, 0, 0, 0, 200, 0, 0, 0, 200, 50, 50, 0, 0, 50, 50};
  CHECK(probe(textured("angular", colours), 30, 0) == kPainted);
  CHECK(probe(textured("angular", colours), -30, 0) == kUnpainted);
  CHECK(probe(textured("angular", colours), 30, 40) == Near{72, 32, 32});  // 0.36 of +X and 0.64 of +Z
  CHECK(probe(textured("angular", colours), 0, -30) == Near{50, 50, 0});
  CHECK(probe(textured("angular", colours, {0, 9, 0})) == Near{0, 200, 0});
  CHECK(probe(textured("angular", colours, {0, -9, 0})) == Near{0, 0, 200});
}

TEST_CASE_METHOD(Sandbox, "Wood") {
  const Data file = textured("wood", {200, 0, 0, 20, 2, 0, 1});
  CHECK(probe(file, 40, 33) == kPainted);
  CHECK(probe(file, 30, 33) == kUnpainted);
  CHECK(probe(file, 25, 33) == Near{125, 75, 75});  // 0.5 squared
  CHECK(largestError(render(textured("wood", {200, 0, 0, 20, 2, 1, 1})),
                     render(textured("wood", {200, 0, 0, 20, 2, 1, 2}))) > 50);
}

TEST_CASE_METHOD(Sandbox, "Layers stack, and move with their object") {
  put("blue", ilbmFile(2, 2, [](int, int) { return Rgba8{0, 0, 200}; }));
  Node node = wall(grey(100), 0, kImagine);
  node.more = texture({.file = "checks", .values = {20, 200, 0, 0}}) +
              brush({.file = "blue", .size = splat(50), .mixing = 0.5});
  CHECK(probe(ambientCell({node}), 30, 10) == Near{100, 0, 100});
  put("wall", objectFile({node}));
  CHECK(probe(ambientCell({external("wall", {-70, 0, 0}, {0, 180, 0})}), -100, -10) == Near{100, 0, 100});
}

TEST_CASE_METHOD(Sandbox, "Far-off checks settle to their mean, unless the look is period") {
  const Data file = ambientCell({Node{.shape = kGround,
                                      .position = {0, 0, -300},
                                      .colour = grey(0),
                                      .more = texture({.file = "checks", .values = {3, 204, 204, 204}})}});
  const Picture clean = render(file), period = render(file, {"--look", "period"});
  for (int x = 0; x < clean.width; ++x) {
    CHECK(clean.at(x, 28) == Near{102});
    CHECK((period.at(x, 28).r == 0 || period.at(x, 28).r >= 204));
  }
}

TEST_CASE_METHOD(
    Sandbox, "An unknown texture without a colour leaves the base surface, with one warning that names its objects") {
  Node first = wall(grey(100)), second = wall(grey(100), 10);
  first.more = second.more = texture({.file = "Im:Textures/TieDye"});
  second.name = "OTHER";
  CHECK(probe(ambientCell({first, second})) == kUnpainted);
  CHECK_THAT(messages, Contains("TieDye") && Contains("\"OTHER\", \"WALL\""));
  CHECK(std::count(messages.begin(), messages.end(), '\n') == 1);
}

Node fogBall(const Data& fog) {
  return {.dialect = kImagine, .shape = kSphere, .size = splat(50), .colour = {200, 0, 0}, .more = fog};
}

TEST_CASE_METHOD(Sandbox, "Fog hides by 1 - exp(-depth / length), also from inside") {
  const Node ball = fogBall(chunk("FOGL", fracts({200})));
  const Globals sky{.ambient = grey(255), .horizon = {0, 0, 100}};
  CHECK(probe(cell({ball}, sky)) == Near{78.7F, 0, 60.7F});
  CHECK(probe(cell({ball}, sky), 40) == Near{51.8F, 0, 74.1F});
  CHECK(probe(cell({ball, wall({0, 100, 0})}, sky)) == Near{44.2F, 77.9F, 0});
  CHECK(centre(cell({ball}, sky), {"--camera", "0,30,0"}) == Near{19, 0, 90.5F});

  Node room = ball;
  room.shape = kAxis;
  room.mesh = box({-500, -500, -400}, {500, 20, 500});
  CHECK(probe(cell({room}, sky)) == Near{90.2F, 0, 54.9F});
}

TEST_CASE_METHOD(Sandbox, "Fog's falloff types, hot centre and overdrive") {
  const auto seen = [&](int type, double hot = 0, float x = 0) {
    return probe(cell({fogBall(chunk("FOG2", fracts({200, 50, hot}) + words({type})))}), x);
  };
  const Near deep32{29.6F, 0, 0}, deep50{44.2F, 0, 0}, deep80{65.9F, 0, 0};  // 200 (1 - exp(-depth / 200))
  CHECK(seen(1) == deep50);             // the mean density through the middle is a half
  CHECK(seen(2 | 4, 0, 30) == deep32);  // along the Y axis at 30 of 50: 0.4 over a chord of 80
  CHECK(seen(2 | 8) == deep50);
  CHECK(seen(3 | 8, 0, 30) == deep80);  // in the plane across Z
  CHECK(seen(3 | 0, 0, 30) == deep32);
  CHECK(seen(1, 0.75) == deep50);                           // hotness needs its flag
  CHECK(seen(1 | 128, 0.75) == Near{50.3F, 28.2F, 28.2F});  // 0.75 x 2/3 of the way to white
  CHECK(probe(cell({fogBall(chunk("FOG3", fracts({200, 0, 0, 0.5}) + words({0})))})) == Near{118, 0, 0});
}

}  // namespace
}  // namespace reimagine::test
