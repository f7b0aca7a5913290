// Imagine's Scanline method, and the global effects.
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

const Arguments kScanline{"--method", "scanline"};

TEST_CASE_METHOD(Sandbox, "In Scanline a mirror ball shows the ground and the sky, but not its neighbour") {
  const Node mirror{.shape = kSphere, .size = splat(20), .colour = grey(0), .reflect = grey(255)};
  const Node neighbour{
      .shape = kSphere, .position = {100, -14, 5}, .size = splat(30), .colour = {255, 0, 0}, .bright = true};
  const Node ground{.shape = kGround, .position = {0, 0, -50}, .colour = {0, 200, 0}, .bright = true};
  const Data file = cell({mirror, neighbour, ground}, {.horizon = {0, 0, 90}, .zenith = {0, 0, 90}});
  // At 20 sin 45 from the axis, a ray is turned by a right angle.
  CHECK(probe(file, 14.1F, 0.5F) == Near{255, 0, 0});
  CHECK(probe(file, 14.1F, 0.5F, kScanline) == Near{0, 0, 90});
  CHECK(probe(file, 0, -14.1F, kScanline) == Near{0, 200, 0});
  CHECK(probe(file, 100, 5, kScanline) == Near{255, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "In Scanline nothing casts a shadow, and glass bends nothing") {
  const Data shaded =
      cell({wall(grey(200)), Node{.shape = kSphere, .position = {0, -200, 0}}, sunAt({0, -1000, 0}, 255, true)});
  CHECK(centre(shaded) == Near{0});
  CHECK(centre(shaded, kScanline) == Near{200});

  const Node lens{.shape = kSphere, .size = splat(20), .filter = grey(255), .index = 1.5F};
  const Data file = cell({lens, Node{.shape = kSphere, .position = {15, 100, 0}, .size = splat(2), .bright = true}});
  CHECK(probe(file, 15, 0) == Near{0});
  CHECK(probe(file, 15, 0, kScanline) == Near{255});
}

struct GlobalEffects : Sandbox {
  /// A stage of four frames, seen from (0, -100, 0) under a sky of (200, 100, 40).
  Picture with(const std::string& effect, int frame, const Data& others = "") {
    const Vec3 sky{200, 100, 40};
    const Data globals = globalsBar({1, 4}, {.horizon = sky, .zenith = sky, .nadir = sky}) +
                         bar("SPFX", {1, 4}, pstr(effect) + longs({1, 2}));
    const Data camera = positionBar({1, 4}, {0, -100, 0}) + sizeBar({1, 4}, {320, 320, 233});
    return render(stagingFile(4, actor("CAMERA", camera) + actor("GLOBALS", globals) + others),
                  {"--frames", std::to_string(frame), "--size", "320x234"});
  }
};

TEST_CASE_METHOD(GlobalEffects, "Negative, sepia and fade blend in over their bar, with a note") {
  CHECK(with("effects\\negative.ifx", 4).at(0, 0) == Near{55, 155, 215});
  CHECK_THAT(messages, Contains("likeness") && !Contains("warning"));
  CHECK(with("Effects/Cepia", 4).at(0, 0) == Near{123, 105, 76});  // a luma of 123
  CHECK(with("fade", 1).at(0, 0) == Near{150, 75, 30});
  CHECK(with("melt", 4).at(0, 0) == Near{200, 100, 40});
  CHECK_THAT(messages, Contains("warning") && Contains("melt"));
}

TEST_CASE_METHOD(GlobalEffects, "Haze spreads yellow over ten pixels of 320") {
  put("sun", objectFile({Node{.shape = kSphere, .size = splat(10), .colour = {255, 255, 0}, .bright = true}}));
  const Picture picture = with("haze", 1, actor("SUN", objectBar({1, 4}, "sun")));
  // The disc's last pixel is at 191. Five on, the share is 0.75 x 0.5.
  CHECK(picture.at(196, 117) == Near{221, 158, 25});
  CHECK(picture.at(202, 117) == Near{200, 100, 40});
}

TEST_CASE_METHOD(GlobalEffects, "A light flares through the picture's middle, unless it is hidden or told not to") {
  const auto light = [](int flags) {
    return actor("LIGHT", lightBar({1, 4}, splat(255), flags) + positionBar({1, 4}, {25, 0, 0}));
  };
  const Picture flared = with("lensflar", 1, light(1));
  CHECK(flared.at(240, 117).b > 200);
  CHECK(flared.at(120, 117).b > 45);
  CHECK(flared.at(160, 20) == Near{200, 100, 40});
  CHECK(with("lensflar", 1, light(0x81)).at(240, 117) == Near{200, 100, 40});
  put("ball", objectFile({Node{.shape = kSphere, .size = splat(2)}}));
  CHECK(with("lensflar", 1, light(1) + actor("BALL", objectBar({1, 4}, "ball") + positionBar({1, 4}, {12.5F, -50, 0})))
            .at(120, 117) == Near{200, 100, 40});
}

}  // namespace
}  // namespace reimagine::test
