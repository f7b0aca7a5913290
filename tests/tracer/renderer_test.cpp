// Anti-aliasing, precision, threads and the period look.
#include "tracer/renderer.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

/// White from `x` rightwards. At 64x48 a pixel is 1.5625 units wide there.
Node halfPlane(float x, int level = 255) {
  return {.mesh = makeParallelogram({x, 0, -500}, {500, 0, 0}, {0, 0, 1000}), .colour = grey(level), .bright = true};
}

TEST_CASE_METHOD(Sandbox, "Anti-aliasing averages a grid, everywhere or where the edge level asks") {
  constexpr float kQuarter = 1.5625F / 4;
  CHECK(render(cell({halfPlane(kQuarter)})).at(32, 5) == Near{255});
  CHECK(render(cell({halfPlane(kQuarter)}), {"--aa", "4"}).at(32, 5) == Near{191});
  CHECK(render(cell({halfPlane(kQuarter)}), {"--aa", "adaptive"}).at(32, 5) == Near{191});
  CHECK(render(cell({halfPlane(kQuarter, 40)}, {.edgeLevel = 30}), {"--aa", "adaptive"}).at(32, 5) == Near{30});
  CHECK(render(cell({halfPlane(kQuarter, 40)}, {.edgeLevel = 150}), {"--aa", "adaptive"}).at(32, 5) == Near{40});

  // The samples of a mild edge lie at 1/8, 3/8, 5/8 and 7/8 of the pixel, so one of them is left of 3/16.
  CHECK(render(cell({halfPlane(kQuarter * 0.75F, 40)}), {"--aa", "adaptive"}).at(32, 5) == Near{30});
}

TEST_CASE_METHOD(Sandbox, "No acne and no leaks, from tiny scenes to the edge of the world") {
  const auto [size, place] = GENERATE(table<float, float>({{0.01F, 0}, {1, 0}, {1000, 0}, {10, 32000}, {10000, 0}}));
  CAPTURE(size, place);
  const Affine to = translation(splat(place)) * scaling(splat(size));
  const Globals globals{.position = to.point({0.2F, -2.5F, 0.3F}), .horizon = grey(255), .zenith = grey(255)};
  const Node ball{.shape = kSphere, .position = to.origin, .size = splat(size)},
      cube{.mesh = transformed(box(splat(-0.7F), splat(0.7F)), to * rotationZXY({20, 30, 40}))};

  // Convex things lit from the camera cast no shadow that it can see.
  for (const Node& node : {ball, cube}) {
    const Data file = cellFile(globals, {node, sunAt(globals.position, 255, true)});
    CHECK(largestError(render(file), render(file, {"--shadows", "off"})) == 0);
  }
  // Inside a closed room, neither sky nor sun gets in.
  const Node room{.mesh = transformed(box(splat(-3), splat(3)), to)};
  const Picture dark = render(cellFile(globals, {room, sunAt(to.point({0, -3.2F, 0}), 255, true)}), {"--fov", "150"});
  CHECK(largestError(dark, Picture(dark.screen())) == 0);
}

TEST_CASE_METHOD(Sandbox, "The bytes do not depend on the number of threads") {
  const std::string scene = sourceFile(GENERATE("scenes/still-life.imp", "scenes/room/room.cel"));
  const auto png = [&](const char* threads) {
    REQUIRE(run({"render", scene, "--size", "130x100", "--threads", threads, "-o", path("out.png")}).status == 0);
    return contentsOf(path("out.png"));
  };
  const Data one = png("1");
  CHECK((one == png("2") && one == png("7")));
}

TEST_CASE_METHOD(Sandbox, "Embree's narrower packets give the same picture") {
  const Scene scene = pose(contentsOf(sourceFile("scenes/train.cel")), 8, {.frameCount = 60});
  const auto picture = [&](const char* configuration) {
    return reimagine::render(*Renderer(configuration).prepare(scene, {.screen = {120, 90}})).picture;
  };
  CHECK(psnr(picture(GENERATE("max_isa=sse2", "max_isa=avx2")), picture("")) > 50);
}

TEST_CASE_METHOD(Sandbox, "The period look has 16 levels, dithered by each object's blending and the sky's") {
  const auto brighter = [&](const Data& file) {
    const Picture picture = render(file, {"--look", "period"});
    std::map<int, int> count;
    for (const Rgba8 pixel : picture.pixels) ++count[pixel.r], ++count[pixel.g], ++count[pixel.b];
    CHECK(count[102] + count[119] == 3 * 64 * 48);
    return count[119] / (3.0 * 64 * 48);
  };
  Node node = wall(grey(106));  // 106 / 16 = 6.625
  CHECK(brighter(ambientCell({node})) == Approx(0.625).margin(0.02));
  node.dither = 0;
  CHECK(brighter(ambientCell({node})) == 0);
  CHECK(brighter(cell({}, {.horizon = grey(106), .zenith = grey(106), .skyDither = 255})) ==
        Approx(0.625).margin(0.02));
  CHECK(brighter(cell({}, {.horizon = grey(106), .zenith = grey(106)})) == 0);
}

TEST_CASE_METHOD(Sandbox, "The period look sees nothing beyond 1024, nor its shadow") {
  CHECK(probe(ambientCell({wall(grey(255), 1030)})) == Near{255});
  CHECK(probe(ambientCell({wall(grey(255), 1030)}), 0, 0, {"--look", "period"}) == Near{0});
  CHECK_THAT(messages, Contains("note: \"WALL\" is past the world's limit of 1024"));
  CHECK(probe(ambientCell({wall(grey(255), 1020)}), 0, 0, {"--look", "period"}) == Near{255});
  CHECK(probe(cell({wall(), wall({}, -1030), sunAt({0, -2000, 0}, 255, true)}), 0, 0, {"--look", "period"}) ==
        Near{255});
}

}  // namespace
}  // namespace reimagine::test
