// What a ray carries from one surface to the next: the fade, genlock, the solids that it is in, and fog.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Node clearPane(float y) {
  Node pane = wall(grey(255), y);
  pane.filter = grey(255);
  return pane;
}

Node fogBox(float from, float to, Rgba8 colour, double length, Rgba8 filter = {}) {
  return {.dialect = kImagine,
          .mesh = box({-50, from, -50}, {50, to, 50}),
          .colour = colour,
          .filter = filter,
          .more = chunk("FOGL", fracts({length}))};
}

TEST_CASE_METHOD(Sandbox, "The fade goes by the whole way from the camera, through glass and by mirrors") {
  const Globals fading{.ambient = grey(255),
                       .horizon = {0, 99, 0},
                       .fade = true,
                       .more = chunk("FADE", fracts({50, 450}) + bytes({0, 0, 0, 100}))};
  const Near half{100, 0, 50};  // at 250
  CHECK(probe(cell({wall({200, 0, 0}, 150), clearPane(0)}, fading)) == half);
  const Node lens{.shape = kSphere, .size = splat(20), .filter = grey(255), .index = 1.5};
  CHECK(probe(cell({wall({200, 0, 0}, 150), lens}, fading)) == half);
  Node mirror = wall();
  mirror.reflect = grey(255);
  CHECK(probe(cell({mirror, wall({200, 0, 0}, -150)}, fading)) == half);
  CHECK(probe(cell({clearPane(300)}, fading)) == Near{0, 99, 0});
}

TEST_CASE_METHOD(Sandbox, "Genlock shows through a pane, as far as that is clear") {
  const auto pixel = [&](const Data& file) {
    REQUIRE(run({"render", put("scene", file), "--size", "1x1", "--aa", "off", "-o", path("out.png")}).status == 0);
    return readAnyPicture(path("out.png")).pixels[0];
  };
  const Globals keyed{.ambient = grey(255), .horizon = {0, 255, 0}, .genlock = true};
  CHECK(pixel(cell({clearPane(0)}, keyed)).a == 0);
  Node tinted = wall({200, 0, 0});
  tinted.filter = grey(51);
  CHECK(pixel(cell({tinted}, keyed)) == Rgba8{200, 0, 0, 204});
  Node hole = wall(grey(255), 50);
  hole.more = chunk("SURF", bytes({4, 0, 0, 0, 0}));
  CHECK(pixel(ambientCell({clearPane(0), hole})).a == 0);
}

TEST_CASE_METHOD(Sandbox, "One solid inside another bends by the ratio of their indices") {
  // At 45 degrees, a thickness t of index n shifts a ray by t sin(45 - r) / cos r, where sin r = sin 45 / n. That is
  // 0.3291 t at 1.5, 0.4398 t at 2, and nothing in air.
  const auto slab = [](float half, float index) {
    const float side = 40 + half;
    return Node{.mesh = transformed(box({-side, -half, -side}, {side, half, side}), rotationZ(45)),
                .filter = grey(255),
                .index = index};
  };
  const auto lands = [&](float inner, float x) {
    const Node mark{.mesh = box({x - 0.1F, 90, -1}, {x + 0.1F, 91, 1})};
    return probe(ambientCell({slab(15, 1.5F), slab(5, inner), mark})) == Near{255};
  };
  CHECK(lands(1, -20 * 0.3291F));
  CHECK(lands(1.5F, -30 * 0.3291F));
  CHECK(lands(2, -20 * 0.3291F - 10 * 0.4398F));
}

TEST_CASE_METHOD(Sandbox, "The shadow of a glass ball is even, also where shadow rays straddle an axis") {
  const Node floor{.shape = kGround, .position = {0, 0, -32}},
      ball{.shape = kSphere, .position = {0, 0, 60}, .filter = grey(180)};
  const Picture picture = render(cellFile({.position = {13, -300, 60}}, {floor, ball, sunAt({0, 0, 3000}, 255, true)}),
                                 {"--look-at=0,0,-32", "--fov", "1.5"});
  CHECK(std::all_of(picture.pixels.begin(), picture.pixels.end(), [](Rgba8 p) { return p == Near{127}; }));
}

TEST_CASE_METHOD(Sandbox, "Fog's opacity is 1 - exp(-depth / length), times 1 - filter") {
  CHECK(probe(cell({fogBox(0, 40, grey(200), 40)})) == Near{126.4F});
  CHECK(probe(cell({fogBox(0, 40, grey(200), 40, {0, 102, 255})})) == Near{126.4F, 75.9F, 0});
  CHECK(probe(ambientCell({fogBox(0, 40, {}, 20, {0, 0, 255}), wall(grey(200), 60)})) == Near{27.1F, 27.1F, 200});
}

TEST_CASE_METHOD(Sandbox, "Fogs that overlap mix, but cancel in the period look") {
  const Node red = fogBox(0, 40, {255, 0, 0}, 80), blue = fogBox(0, 40, {0, 0, 255}, 80);
  CHECK(probe(cell({red, blue})) == Near{80.6F, 0, 80.6F});  // half each of 1 - exp(-1)
  // Red alone for 20, both for 20, then blue alone: 0.2212, then 0.7788 x 0.3935 / 2 each, then 0.4724 x 0.2212.
  CHECK(probe(cell({red, fogBox(20, 60, {0, 0, 255}, 80)})) == Near{95.5F, 0, 65.7F});

  Node first = fogBox(0, 70, grey(255), 40), second = fogBox(10, 80, grey(255), 40);
  first.more += chunk("PRP1", padded("", 8));  // no dither
  second.more = first.more;
  CHECK(probe(cell({first, second}), 0, 0, {"--look", "period"}) ==
        grey(6 * 17));  // 255 (1 - exp(-20 / 40)) / 16 = 6.3
}

TEST_CASE_METHOD(Sandbox, "Roughness moves with its object, but is new in each frame of the period look") {
  const auto plate = [](float x) {
    Node node = wall();
    node.position.x = x;
    node.roughness = 128;
    return cell({node, sunAt({x + 400, -400, 300})});
  };
  const Picture before = render(plate(0)), after = render(plate(10 * 1.5625F));  // ten pixels
  int worst = 0, grain = 0;
  for (int k = 0; k < 50 * 48; ++k) {
    worst = std::max(worst, contrast(before.at(k % 50, k / 50), after.at(k % 50 + 10, k / 50)));
    grain = std::max(grain, contrast(before.at(k % 50, k / 50), before.at(k % 50 + 1, k / 50)));
  }
  CHECK(worst <= 1);
  CHECK(grain > 30);

  const auto frame = [&](const char* look, const char* number) {
    return render(plate(0), {"--look", look, "--frame-count", "2", "--frames", number});
  };
  CHECK(largestError(frame("clean", "1"), frame("clean", "2")) == 0);
  CHECK(largestError(frame("period", "1"), frame("period", "2")) > 30);
}

}  // namespace
}  // namespace reimagine::test
