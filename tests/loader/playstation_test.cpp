// TMD, TIM and TOD. PlayStation (x, y, z) is world (x, z, -y).
#include "scenes/src/writers/playstation.h"
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

/// A square 100 wide facing the camera, with its corners in strip order from the top left.
TmdModel squareModel(const Data& polygon) {
  return {{{-50, -50, 0}, {50, -50, 0}, {-50, 50, 0}, {50, 50, 0}}, {{0, 0, -1}, {0.6F, 0, -0.8F}}, {polygon}};
}

Data unlitQuad(int mode = 0x29, int flag = 1, Numbers corners = {0, 1, 2, 3}) {
  return primitive(flag, mode, bytes({200, 100, 40, 0}) + shorts(corners));
}

/// Its texels run from (0, 0) to (7, 7).
Data texturedQuad(int tsb, int mode = 0x2D) {
  constexpr int kPaletteAtRow480 = 480 << 6;
  const Data uvs =
      bytes({0, 0}) + shorts({kPaletteAtRow480}) + bytes({7, 0}) + shorts({tsb}) + bytes({0, 7, 0, 0, 7, 7, 0, 0});
  return tmdFile({squareModel(primitive(1, mode, uvs + bytes({128, 128, 128, 0}) + shorts({0, 1, 2, 3})))});
}

Data repeated(const Data& row, int times) { return times == 0 ? "" : row + repeated(row, times - 1); }

TEST_CASE_METHOD(Sandbox, "Every kind of TMD polygon") {
  const bool quad = GENERATE(false, true), smooth = GENERATE(false, true);
  const int kind = GENERATE(0, 1, 2, 3, 4),
            count = quad ? 4 : 3;  // lit, lit with corner colours, lit textured, unlit, unlit textured
  const bool lit = kind < 3, textured = kind == 2 || kind == 4;
  put("tim", timFile(2, timBlock(0, 0, 1, 1, shorts({31}))));
  Data payload = textured ? shorts({0, 0, 0, 0x100}) + repeated(ints({0}), count - 2) : "";
  payload += repeated(bytes({200, 0, 0, 0}), kind == 2 ? 0 : kind == 1 || (!lit && smooth) ? count : 1);
  for (int k = 0; k < count; ++k) payload += (lit && (smooth || k == 0) ? shorts({1}) : "") + shorts({k});
  const Scene scene = pose(
      tmdFile({squareModel(primitive(kind == 1 ? 4 : !lit, 0x20 | 0x10 * smooth | 8 * quad | 4 * textured, payload))}));
  const Mesh& mesh = *scene.objects[0].mesh();
  CHECK(messages.empty());
  CHECK(countTriangles(scene) == (quad ? 2 : 1));
  CHECK(mesh.paint.back().corners[2] == (kind == 2 ? grey(128) : Rgba8{200, 0, 0}));
  CHECK(mesh.normals.back()[2] == (lit ? Near{0.6F, -0.8F, 0} : Near{0}));
  CHECK((mesh.paint.back().texture != nullptr) == textured);
}

TEST_CASE_METHOD(Sandbox, "TMD corner colours blend, and only two-sided polygons show from behind") {
  const Data corners = bytes({200, 0, 0, 0, 0, 200, 0, 0, 0, 0, 200, 0}) + shorts({0, 1, 2});
  CHECK(probe(tmdFile({squareModel(primitive(1, 0x31, corners))}), -25, 0) == Near{50, 50, 100});
  CHECK(probe(tmdFile({squareModel(unlitQuad(0x29, 1, {1, 0, 3, 2}))}), 10) == Near{0});
  CHECK(probe(tmdFile({squareModel(unlitQuad(0x29, 3, {1, 0, 3, 2}))}), 10) == Near{200, 100, 40});
}

TEST_CASE_METHOD(Sandbox, "TMD lines and sprites face the camera") {
  const Arguments view{"--camera", "0,-200,0", "--look-at", "0,0,0",
                       "--fov",    "90",       "--size",    "200x150"};  // 2 units a pixel
  const Picture line = render(tmdFile({squareModel(primitive(1, 0x40, bytes({255, 0, 0, 0}) + shorts({0, 3})))}), view);
  CHECK(line.at(90, 65) == Near{255, 0, 0});
  CHECK(line.at(90, 70) == Near{0});

  put("tim", timFile(2, timBlock(0, 0, 16, 16, repeated(shorts({31}), 256))));
  const Picture sprite = render(tmdFile({squareModel(primitive(1, 0x7C, shorts({0, 2 << 7, 0, 0})))}), view);
  CHECK(sprite.at(82, 57) == Near{255, 0, 0});  // 16 units right of and below (-50, 50)
  CHECK(sprite.at(84, 57) == Near{0});
  CHECK_THAT(messages, !Contains("warning"));
}

TEST_CASE_METHOD(Sandbox, "TIMs of each depth fill video memory, and texel 0 is a hole") {
  // Columns 0-3 are red and 4-7 a hole, on page 1.
  const Data palette = timBlock(0, 480, 2, 1, shorts({0, 31}));
  const int depth = GENERATE(0, 1, 2);
  const std::array rows{shorts({0x1111, 0}), shorts({0x101, 0x101, 0, 0}), shorts({31, 31, 31, 31, 0, 0, 0, 0})};
  const Sandbox assets;
  assets.put("deep/texture",
             timFile(depth < 2 ? 8 + depth : 2,
                     (depth < 2 ? palette : "") + timBlock(64, 0, 2 << depth, 8, repeated(rows[depth], 8))));
  const Data file = texturedQuad(1 | depth << 7);
  CHECK(probe(file, -25, 10, {"--assets", assets.root}) == Near{255, 0, 0});
  CHECK(probe(file, 25, 10, {"--assets", assets.root}) == Near{0});
  CHECK(probe(file, 25, 10) == Near{128});
  CHECK_THAT(messages, Contains("no TIM"));
}

TEST_CASE_METHOD(Sandbox, "The four blend modes act on texels with their top bit set") {
  const auto blended = [&](int mode, int texel) {
    put("tim", timFile(2, timBlock(0, 0, 8, 8, repeated(shorts({texel}), 64))));
    return probe(texturedQuad(0x100 | mode << 5, 0x2F), 10, 0, {put("behind", ambientCell({wall(grey(120), 50)}))}).r;
  };
  constexpr int kRed = 0x8000 | 10;  // 10/31 is level 82
  CHECK(blended(0, kRed) == 101);
  CHECK(blended(1, kRed) == 202);
  CHECK(blended(2, kRed) == 38);
  CHECK(blended(3, kRed) == Approx(140.5).margin(0.5));
  CHECK(blended(1, 10) == 82);
}

struct Tods : Sandbox {
  /// Two spheres of radius 1, the second away from the origin, and a light.
  const Data models = objectFile({Node{.name = "A", .shape = kSphere, .size = splat(1)}, sunAt({0, -50, 0}),
                                  Node{.name = "B", .shape = kSphere, .position = {500, 0, 0}, .size = splat(1)}});

  Scene play(const std::vector<Data>& frames, int frame, LoadRequest request = {}) {
    request.tods = {put("tod", todFile(frames))};
    return pose(models, frame, request);
  }
  /// Plays `packets` after giving object 7 the first model.
  Scene after(std::vector<Data> packets) {
    packets.insert(packets.begin(), {createPacket(7), modelPacket(7, 1)});
    return play({todFrame(0, packets)}, 0);
  }
  /// Where a point, in PlayStation axes, of the last puppet ends up.
  static Vec3 carried(const Scene& scene, Vec3 p) {
    const Vec3 world = scene.objects.back().motion.point({p.x, p.z, -p.y});
    return {world.x, -world.z, world.y};
  }
};

TEST_CASE_METHOD(Tods, "A TOD transform scales, turns about Z, Y and X, then moves") {
  const Data all = triple({90, 0, 90}, 4096) + shorts({8192, 4096, 4096, 0}) + triple({10, 20, 30});
  CHECK(carried(after({packet(7, 1, 14, all)}), {1, 0, 0}) == Near{10, 20, 32});
  // A difference adds angles and positions, and multiplies scales.
  const Data more = triple({-90, 0, 0}, 4096) + shorts({6144, 4096, 4096, 0}) + triple({1, 1, 1});
  CHECK(carried(after({packet(7, 1, 14, all), packet(7, 1, 15, more)}), {1, 0, 0}) == Near{11, 24, 31});
  CHECK(carried(after({packet(7, 1, 14, all), movePacket(7, {})}), {1, 0, 0}) == Near{0, 0, 2});
  CHECK(carried(after({packet(7, 1, 14, all), turnPacket(7, {})}), {1, 0, 0}) == Near{11, 20, 30});
}

TEST_CASE_METHOD(Tods, "A TOD matrix is in row order, and a parent carries its child") {
  const Data matrix = packet(3, 4, 0, shorts({0, -4096, 0, 4096, 0, 0, 0, 0, 4096, 0}) + triple({100, 0, 0}));
  CHECK(carried(after({matrix, parentPacket(7, 3), movePacket(7, {5, 0, 0})}), {}) == Near{100, 5, 0});
  CHECK(carried(after({matrix, parentPacket(7, 3), parentPacket(7, 0xFFFF)}), {}) == Near{0});
  after({parentPacket(7, 3), parentPacket(3, 7)});
  CHECK_THAT(messages, Contains("loop"));
}

TEST_CASE_METHOD(Tods, "Kill and the hidden bit remove a puppet, and unused objects stay as scenery") {
  const auto spheres = [](const Scene& s) {
    return std::count_if(s.objects.begin(), s.objects.end(), [](const Object& o) { return o.hasGeometry(); });
  };
  const Data hide = packet(7, 0, 0, ints({0x7FFFFFFF, 0x80000000})), show = packet(7, 0, 0, ints({0x7FFFFFFF, 0}));
  CHECK(spheres(after({})) == 2);
  CHECK(named(after({}), "B").position() == Near{500, 0, 0});
  CHECK(spheres(after({hide})) == 1);
  CHECK(spheres(after({hide, show})) == 2);
  CHECK(spheres(after({packet(7, 8, 1), movePacket(7, {})})) == 1);
  CHECK(carried(after({movePacket(7, {9, 0, 0}), packet(7, 8, 1), createPacket(7), modelPacket(7, 1)}), {}) == Near{0});
}

TEST_CASE_METHOD(Tods, "The unlit and semi-transparent attributes") {
  const auto seen = [&](long bits) {
    const std::string tod = put("tod", todFile({todFrame(0, {modelPacket(1, 1), packet(1, 0, 0, ints({0, bits}))})}));
    return probe(cell({wall(grey(100))}, {.horizon = {0, 0, 60}}), 0, 0, {"--tod", tod});
  };
  CHECK(seen(0) == Near{0});
  CHECK(seen(0x40) == Near{100});
  CHECK(seen(0x40000040) == Near{50, 50, 80});
  CHECK(seen(0x50000040) == Near{100, 100, 160});
}

TEST_CASE_METHOD(Tods, "TOD lights replace the file's, and their differences add") {
  const Scene scene = after({packet(0, 6, 6, triple({0, 30, 0}) + bytes({200, 100, 0, 0})),
                             packet(0, 6, 3, triple({40, 0, 0})), packet(0, 6, 5, bytes({100, 1, 2, 0}))});
  CHECK(countLights(scene) == 1);
  CHECK(named(scene, "light 0").axes.frame.y == Near{0.8F, 0, -0.6F});
  CHECK(named(scene, "light 0").lamp->intensity == Near{44, 101, 2});
}

TEST_CASE_METHOD(Tods, "Both kinds of TOD camera") {
  const Data lookAt = packet(0, 7, 12, triple({0, -30, -40}) + triple({}) + ints({0}));
  const Camera looking = *after({lookAt}).camera;
  CHECK(looking.frame.origin == Near{0, -40, 30});
  CHECK(looking.frame.y == Near{0, 0.8F, -0.6F});
  CHECK(looking.fieldOfView() == Approx(35.49).margin(0.01));
  CHECK(after({lookAt, packet(0, 7, 10, ints({90 * 4096}))}).camera->frame.x ==
        Near{0, -0.6F, -0.8F});  // right becomes down
  const Camera posed =
      *after({packet(0, 7, 13, triple({0, 90, 0}, 4096) + triple({1, 2, 3})), packet(0, 7, 11, triple({1, 0, 0}))})
           .camera;
  CHECK(posed.frame.origin == Near{2, 3, -2});
  CHECK(posed.frame.y == Near{1, 0, 0});
  play({todFrame(0, {lookAt})}, 0);
  CHECK(messages.empty());  // a fly-through needs no models
}

TEST_CASE_METHOD(Sandbox, "An input's own animation plays on under a TOD, while its actors come and go") {
  put("ball", objectFile({Node{.name = "BALL", .shape = kSphere, .size = splat(1)}}));
  const Data rising = positionBar({1, 1}, {50, 0, 0}) + positionBar({2, 3}, {50, 0, 20});
  const Data stage =
      stagingFile(3, actor("BRIEF", objectBar({1, 1}, "ball")) + actor("PUPPET", objectBar({1, 3}, "ball") + rising) +
                         actor("SCENERY", objectBar({1, 3}, "ball") + rising));
  const Path tod =
      put("tod", todFile({todFrame(10, {modelPacket(7, 2), movePacket(7, {-8, 0, 0})}), todFrame(14, {})}));
  for (const auto& [frame, height] : {std::pair{11, 10.0F}, {12, 20.0F}, {14, 20.0F}}) {
    const Bounds bounds = boundsOf(pose(stage, frame, {.tods = {tod}}));
    CHECK(bounds.low == Near{-9, -1, height - 1});
    CHECK(bounds.high == Near{51, 1, height + 1});
    CHECK(messages.empty());
  }
}

TEST_CASE_METHOD(Tods, "A gap holds the pose, and a further TOD plays on") {
  const std::vector<Data> frames{todFrame(10, {modelPacket(7, 1)}), todFrame(14, {movePacket(7, {4, 0, 0}, true)})};
  CHECK(carried(play(frames, 13), {}) == Near{0});
  const Path first = put("first", todFile(frames, 4)),
             second = put("second", todFile({todFrame(0, {}), todFrame(1, {movePacket(7, {1, 0, 0}, true)})}));
  CHECK(carried(pose(models, 15, {.tods = {first, second}}), {}) == Near{4, 0, 0});
  CHECK(carried(pose(models, 16, {.tods = {first, second}}), {}) == Near{5, 0, 0});
  CHECK_THAT(run({"info", path("scene"), "--tod", first, "--tod", second, "--json"}).out,
             Contains("\"frames\": 7") && Contains("\"first_frame\": 10") && Contains("\"fps\": 15.0"));
  pose(models, 1, {.tods = {second}});
  CHECK_THAT(messages, Contains("set-up TOD"));
}

TEST_CASE_METHOD(Tods,
                 "Models count objects with geometry and pivot on their position; --bind and --tod-scale adjust that") {
  const auto moved = [](int model) {
    return std::vector{todFrame(0, {modelPacket(7, model), turnPacket(7, {0, 90, 0}), movePacket(7, {10, 0, 0})})};
  };
  const Object second = play(moved(2), 0).objects.back(),
               bound = play(moved(9), 0, {.bindings = {{9, "b"}}, .todScale = 0.5}).objects.back();
  CHECK(second.name == "B");
  CHECK(second.position() == Near{10, 0, 0});
  CHECK(bound.name == "B");
  CHECK(bound.position() == Near{5, 0, 0});
  play(moved(9), 0);
  CHECK_THAT(messages, Contains("--bind 9="));
}

}  // namespace
}  // namespace reimagine::test
