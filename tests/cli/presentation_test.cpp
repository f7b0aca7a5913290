// Whatever a file holds is shown: a surface, a light, or glass and chrome without a scene.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

int brightness(Rgba8 pixel) { return contrast(pixel, {}); }

TEST_CASE_METHOD(Sandbox, "An attribute file appears on a sample shape, which info does not list") {
  const Data file = objectFile({Node{.dialect = kImagine, .colour = {200, 0, 0}, .bright = true}});
  const Picture picture = render(file);
  CHECK(picture.at(32, 24) == Near{200, 0, 0});
  CHECK(picture.at(0, 0) == Near{0});
  CHECK_THAT(messages, Contains("note: there is only a surface"));
  CHECK_THAT(run({"info", path("scene"), "--json"}).out, Contains("\"bounds\": null"));
}

TEST_CASE_METHOD(Sandbox, "A lone light of any kind and heading appears on a surface that it lights") {
  const Node light{.dialect = kImagine,
                   .position = {500, 0, 0},
                   .angles = GENERATE(Vec3{}, Vec3{-90, 0, 0}, Vec3{0, 0, 180}),
                   .size = {40, 300, 40},
                   .lamp = GENERATE(1, 2, 1 | 4, 2 | 8, 1 | 32, 1 | 64 | 128),
                   .intensity = {0, 255, 0}};
  const Picture picture = render(objectFile({light}));
  CHECK(std::count_if(picture.pixels.begin(), picture.pixels.end(), [](Rgba8 p) { return p.g > 120 && p.r < 30; }) >
        60);
  CHECK_THAT(messages, Contains("note: there is only a light"));
}

TEST_CASE_METHOD(Sandbox, "Without a camera, glass and chrome see a studio, and the background stays") {
  const Node ball = GENERATE(Node{.shape = kSphere, .colour = {}, .reflect = grey(255)},
                             Node{.shape = kSphere, .colour = {}, .filter = grey(255), .index = 1.5});
  const Picture picture = render(objectFile({ball}));
  CHECK(std::count_if(picture.pixels.begin(), picture.pixels.end(), [](Rgba8 p) { return brightness(p) > 60; }) > 600);
  CHECK(picture.at(0, 0) == Near{0});
  CHECK(probe(cell({ball})) == Near{0});
  CHECK(render(objectFile({Node{.shape = kSphere, .filter = grey(255)}})).at(32, 24) == Near{0});  // it bends nothing
}

TEST_CASE_METHOD(Sandbox, "Default lights join an object's own only if those leave it black, and never a cell's") {
  const Node ball{.dialect = kImagine, .shape = kSphere};
  const auto lamp = [](Vec3 at) {
    return Node{.dialect = kImagine, .position = at, .lamp = 1 | 128, .intensity = {255, 0, 0}};
  };
  CHECK(render(objectFile({ball, lamp({})})).at(32, 24).g > 100);
  CHECK_THAT(messages, Contains("note: its own lights"));

  CHECK(render(objectFile({ball, lamp({100, -200, 100})})).at(32, 24).g == 0);
  CHECK(messages.empty());
  CHECK(probe(cell({ball, lamp({})})) == Near{0});
}

}  // namespace
}  // namespace reimagine::test
