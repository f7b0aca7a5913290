// Fields of the formats whose effect shows only together with another.
#include "scenes/src/writers/cad3d.h"
#include "scenes/src/writers/playstation.h"
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

const Data kTracksBall = chunk("OTRK", padded("BALL"));
const Node kBall{.name = "BALL", .shape = kSphere, .size = splat(20), .bright = true};
const std::vector<Data> kCast{createPacket(1), modelPacket(1, 1)};

TEST_CASE_METHOD(Sandbox, "An external file takes the cell's defaults, and can be a story's path") {
  const Data bare = chunk("DESC", chunk("SHAP", words({0, 0}))) + chunk("TOBJ");
  put("ball", objectFile({bare}));
  CHECK(probe(ambientCell({external("ball")})) == Near{240});

  Mesh triangle;
  triangle.points = {{-100, 0, 0}, {0, 0, 0}, {0, 0, 100}};
  triangle.triangles = {{0, 1, 2}};
  put("way", objectFile({Node{.name = "WAY", .mesh = triangle}}));
  Node mover = kBall;
  mover.more = chunk("STRY", story("WAY", 0));
  CHECK(pose(cell({mover, external("way", {0, 7, 0})}), 1, {.frameCount = 5}).objects[0].position() ==
        Near{-100, 7, 0});
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sandbox, "A tracking camera rolls with its story, and keeps its heading when it looks straight down") {
  const Data roll = chunk("OSTR", story("", 0x20, {0, 90, 0}));
  CHECK(pose(cell({kBall}, {.more = kTracksBall + roll}), 2, {.frameCount = 2}).camera->frame.z == Near{1, 0, 0});
  const Globals above{.position = {0, 0, 320}, .angles = {-90, 0, 90}, .more = kTracksBall};
  CHECK(pose(cellFile(above, {kBall})).camera->frame.x == Near{0, 1, 0});
}

TEST_CASE_METHOD(Sandbox, "A tracking camera follows a target that a TOD moves") {
  const std::string tod = put("slide", todFile({todFrame(1, kCast), todFrame(2, {movePacket(1, {75, 0, 0})})}));
  const Camera camera = *pose(cell({kBall}, {.lens = 2, .more = kTracksBall}), 2, {.tods = {tod}}).camera;
  CHECK(camera.frame.y == Near{0.6F, 0.8F, 0});
  CHECK(camera.focal == Approx(400));  // 320 x 125 / 100

  put("ball", objectFile({kBall}));
  const Data actors =
      actor("A", objectBar({}, "ball")) + actor("CAMERA", positionBar({}, {0, -100, 0}) + trackBar({}, "A"));
  CHECK(pose(stagingFile(1, actors), 2, {.tods = {tod}}).camera->frame.y == Near{0.6F, 0.8F, 0});
}

TEST_CASE_METHOD(Sandbox, "A scale of 0 flattens an object, which stays in the picture") {
  const Node cube{.mesh = box(splat(-20), splat(20)), .colour = {0, 0, 200}, .bright = true};
  const std::string tod =
      put("flat", todFile({todFrame(1, kCast), todFrame(2, {packet(1, 1, 4, shorts({4096, 4096, 0, 0}))})}));
  CHECK(probe(cell({cube}), 19, 0, {"--tod", tod, "--frames", "2"}) == Near{0, 0, 200});
  put("cube", objectFile({cube}));
  CHECK(probe(cell({external("cube", {}, {}, {1, 0, 1})}), 19) == Near{0, 0, 200});
  CHECK(boundsOf(pose(stagingFile(1, actor("A", objectBar({}, "cube") + sizeBar({}, {32, 0, 64}))))).high ==
        Near{20, 0, 40});
}

TEST_CASE_METHOD(Sandbox, "Each of a TOD's cameras has its own state") {
  const auto look = [](int id, float x, bool difference) {
    return packet(id, 7, 4 | (difference ? 2 : 0), triple({x, 0, difference ? 0.0F : -1000}) + triple({x, 0, 0}));
  };
  const std::string tod =
      put("two", todFile({todFrame(1, {look(0, 0, false), look(1, 5000, false)}), todFrame(2, {look(0, 100, true)})}));
  CHECK(pose(objectFile({kBall}), 2, {.tods = {tod}}).camera->frame.origin == Near{100, -1000, 0});
}

TEST_CASE_METHOD(Sandbox, "A 3D2 face's colour only names its group, and ambient light is light") {
  const Mesh square = makeParallelogram({-5, 0, -5}, {10, 0, 0}, {0, 0, 10});
  for (const int entry : {1, 4, 7})
    CHECK(probe(cad3dFile({.ambient = 3}, {cad3dObject("A", square, entry)})) == Near{109.3F, 0, 0});  // 255 x 3 / 7
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sandbox, "Templates are read over the whole of their ranges") {
  CHECK(countTriangles(pose(words({2, 1, -100, 100, 0, 50}), 1, {.as = Template::kExtrude})) == 2);
  CHECK(countTriangles(pose(words({2, 2, 0, 50, 50, -50, 50}), 1, {.as = Template::kSpin})) == 4);
  CHECK(countTriangles(pose(words({1, 1, 0, 50, 50}), 1, {.as = Template::kSpin})) == 0);
}

TEST_CASE_METHOD(Sandbox, "An unknown surface type, and what a blob loses to its group, get warnings") {
  pose(cell({Node{.more = chunk("SURF", bytes({GENERATE(1, 2, 3), 0, 0, 0, 0}))}}));
  CHECK_THAT(messages, Contains("surface type"));

  const auto blob = [](int reflect, const Data& children) {
    return Node{.name = "DROP",
                .shape = kSphere,
                .colour = grey(reflect),
                .reflect = grey(reflect),
                .more = chunk("BLB2", fracts({1, 0.6}) + words({8})),
                .children = children};
  };
  pose(objectFile({blob(0, blob(99, ""))}));
  CHECK_THAT(messages, Contains("DROP") && Contains("only the colour"));
  pose(objectFile({blob(0, blob(0, ""))}));
  CHECK(messages.empty());
}

}  // namespace
}  // namespace reimagine::test
