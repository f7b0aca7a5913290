// Lamps, with pixels worked out from docs/rendering-model.md. The wall is white, at y = 0.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Node lamp(int bits, Vec3 position, Vec3 size = splat(32), float intensity = 255) {
  return {.name = "LAMP",
          .dialect = kImagine,
          .position = position,
          .size = size,
          .lamp = bits,
          .intensity = splat(intensity)};
}

/// Hides the wall's middle from a light at (100, -100, 0), but not from the camera.
Node blocker(Rgba8 filter = {}) {
  return {.shape = kSphere, .position = {50, -50, 0}, .size = splat(10), .filter = filter};
}

TEST_CASE_METHOD(Sandbox, "A sun lights by the cosine to its position, on top of AMBI") {
  CHECK(probe(cell({wall({200, 100, 50}), sunAt({0, -500, 0})})) == Near{200, 100, 50});
  CHECK(probe(cell({wall(), sunAt({300, -400, 0})})) == Near{204});  // 255 x 4/5
  CHECK(probe(cell({wall(), sunAt({300, -400, 0}, 100)}, {.ambient = {10, 20, 30}})) == Near{90, 100, 110});
  CHECK(probe(cell({wall(), sunAt({0, 500, 0})})) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "INT1 gives each channel its own intensity") {
  Node light = lamp(1, {0, -500, 0});
  light.intensity = {255, 127.5F, 510};
  CHECK(probe(cell({wall(grey(100)), light})) == Near{100, 50, 200});
}

TEST_CASE_METHOD(Sandbox, "The four falloffs of SHP2") {
  const auto at200 = [&](int bits, float intensity) {
    return probe(cell({wall(), lamp(1 | bits, {0, -200, 0}, {32, 500, 32}, intensity)}));
  };
  CHECK(at200(0, 100) == Near{100});
  CHECK(at200(32, 100) == Near{127.5});  // 100 / 200
  CHECK(at200(32, 900) == Near{255});
  CHECK(at200(96, 100) == Near{63.75});  // (100 / 200)^2
  CHECK(at200(64, 100) == Near{60});     // 100 x (1 - 200 / 500)
}

TEST_CASE_METHOD(Sandbox, "The beams of SHP2") {
  // From 100 away, sizes of 20 and 40 at a Y size of 50 make a point light's beam 40 by 80.
  const auto lit = [&](int bits, float x, float z) {
    return probe(cell({wall(), lamp(bits, {0, -100, 0}, {20, 50, 40})}), x, z).r > 0;
  };
  SECTION("cone") {
    CHECK(std::array{lit(5, 39, 0), lit(5, 41, 0), lit(5, 0, 41), lit(5, 30, 30)} ==
          std::array{true, false, false, false});
  }
  SECTION("pyramid") {
    CHECK(std::array{lit(9, 39, 79), lit(9, 41, 0), lit(9, 0, 81)} == std::array{true, false, false});
  }
  SECTION("cylinder") {
    CHECK(std::array{lit(6, 19, 0), lit(6, 21, 0), lit(6, 15, 15)} == std::array{true, false, false});
  }
  SECTION("box") {
    CHECK(std::array{lit(10, 19, 39), lit(10, 21, 0), lit(10, 0, 41)} == std::array{true, false, false});
  }
  SECTION("the lens flare bit changes nothing") { CHECK(probe(cell({wall(), lamp(17, {0, -100, 0})})) == Near{255}); }
}

TEST_CASE_METHOD(Sandbox, "Parallel rays travel along the light's Y axis, from its plane on") {
  Node light = lamp(2, {900, -5, 0});
  light.angles = {0, 0, 60};
  CHECK(probe(cell({wall(), light})) == Near{127.5});
  light.position.x = -900;
  CHECK(probe(cell({wall(), light})) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "The lamp bits of SHAP") {
  const auto light = [](int bits) {
    return Node{.position = {0, -200, 0}, .size = {20, 100, 20}, .lamp = bits, .intensity = splat(100)};
  };
  CHECK(probe(cell({wall(), light(1)})) == Near{100});
  CHECK(probe(cell({wall(), light(2)})) == Near{127.5});
  CHECK(probe(cell({wall(), light(1 | 8)}), 19) == Near{100});
  CHECK(probe(cell({wall(), light(1 | 8)}), 21) == Near{0});
  CHECK(probe(cell({wall(), light(1 | 16)}), 39) == Near{98});  // 100 x 200 / 203.8
  CHECK(probe(cell({wall(), light(1 | 16)}), 41) == Near{0});
}

TEST_CASE_METHOD(Sandbox, "Each dialect's shadow flag, and --shadows") {
  constexpr Vec3 kAt{100, -100, 0};
  const Near lit{180.3F}, dark{0};  // 255 x cos 45
  CHECK(probe(cell({wall(), blocker(), sunAt(kAt)})) == lit);
  CHECK(probe(cell({wall(), blocker(), sunAt(kAt, 255, true)})) == dark);
  CHECK(probe(cell({wall(), blocker(), Node{.position = kAt, .lamp = 1 | 4}})) == dark);
  CHECK(probe(cell({wall(), blocker(), lamp(1, kAt)})) == lit);
  CHECK(probe(cell({wall(), blocker(), lamp(1 | 128, kAt)})) == dark);
  CHECK(probe(cell({wall(), blocker(), sunAt(kAt)}), 0, 0, {"--shadows", "on"}) == dark);
  CHECK(probe(cell({wall(), blocker(), sunAt(kAt, 255, true)}), 0, 0, {"--shadows", "off"}) == lit);
}

TEST_CASE_METHOD(Sandbox, "Each surface that a shadow ray crosses tints it") {
  const Node sun = sunAt({100, -100, 0}, 255, true);
  const Node cube{.mesh = box({40, -55, -10}, {60, -45, 10}), .filter = {255, 128, 0}};
  CHECK(probe(cell({wall(), blocker({255, 128, 0}), sun})) == Near{180.3F, 45.4F, 0});  // two crossings: x (128/255)^2
  CHECK(probe(cell({wall(), cube, sun})) == Near{180.3F, 45.4F, 0});
}

TEST_CASE_METHOD(Sandbox, "A bulb traps its light in Imagine, unless it is fog; not so in Turbo Silver") {
  Node bulb = sunAt({100, -100, 0}, 255, true);
  bulb.shape = kSphere;
  CHECK(probe(cell({wall(), bulb})) == Near{180.3F});
  bulb = lamp(1 | 128, {100, -100, 0});
  bulb.shape = kSphere;
  CHECK(probe(cell({wall(), bulb})) == Near{0});
  bulb.more = chunk("FOGL", fracts({0.01}));
  CHECK(probe(cell({wall(), bulb})) == Near{180.3F});
}

TEST_CASE_METHOD(Sandbox, "A soft shadow is half lit under the edge of its blocker") {
  const Node shelf{.mesh = makeParallelogram({-500, -200, 0}, {1000, 0, 0}, {0, 0, 500})};
  const auto at = [&](float z, int bits) {
    return probe(cell({wall(), shelf, lamp(bits, {0, -400, 0}, splat(40))}), 0, z);
  };
  CHECK(at(0, 1 | 128 | 256) == Near{127.5F, 127.5F, 127.5F, 17});
  CHECK(at(-41, 1 | 128 | 256) == Near{253.7F});  // the penumbra is as wide as the light, which is as far again
  CHECK(at(41, 1 | 128 | 256) == Near{0});
  CHECK(at(5, 1 | 128) == Near{0});
  CHECK(at(5, 2 | 128 | 256) == Near{0});  // a parallel light has none
}

}  // namespace
}  // namespace reimagine::test
