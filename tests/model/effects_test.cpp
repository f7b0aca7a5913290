// Stage effects, in the first, middle and last frame of a bar of four: at the times 1/4, 1/2 and 1.
#include <set>

#include "model/hash.h"
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

constexpr Frames kBar{1, 4};

struct Effects : Sandbox {
  struct Extent {
    Near low, high;
  };

  static Mesh triangle(std::vector<Vec3> corners) {
    Mesh mesh;
    mesh.points = std::move(corners);
    mesh.triangles = {{0, 1, 2}};
    return mesh;
  }
  /// A face whose centre is at (30, 0, 40), 50 from the origin.
  static Mesh shard() { return triangle({{27, 0, 39}, {33, 0, 39}, {30, 0, 42}}); }
  static Data subgroup(const char* name, long face) { return chunk("FGRP", words({1}) + padded(name) + words({face})); }
  /// A parent with no faces, and a child at (100, 0, 0) whose only face reaches 10 along X and 20 along Z.
  static Node group() {
    return {.children = Node{.position = {100, 0, 0}, .mesh = triangle({{100, 0, 0}, {110, 0, 0}, {100, 0, 20}})}};
  }
  /// A path that runs 80 along Y.
  static Node road() { return {.more = writers::path({{{0, 0, 0}, {}}, {{0, 80, 0}, {}}}, false)}; }
  static Data shredding(double speed, double tilt, double gravity, long holdAt = 0, long triangles = 8) {
    return longs({triangles}) + padded("", 20) + fracts({0, 4, 0}) + longs({holdAt}) +
           fracts({-2, 50, 50, speed, speed, 0, 0, tilt, tilt, 1, 1, gravity, 10}) + longs({0});
  }

  Effects() { cast({.mesh = shard()}); }

  void cast(Node node) {
    node.dialect = kImagine;
    put("prop", objectFile({node}));
  }
  static Data staged(const Data& bars) { return stagingFile(5, actor("A", objectBar({1, 5}, "prop") + bars)); }
  Scene at(int frame, const Data& bars) { return pose(staged(bars), frame); }

  void extents(const Data& bars, const std::array<Extent, 3>& rows) {
    for (const int k : {0, 1, 2}) {
      CAPTURE(k);
      const Bounds bounds = boundsOf(at(1 << k, bars));
      CHECK(bounds.low == rows[k].low);
      CHECK(bounds.high == rows[k].high);
      CHECK(messages.empty());
    }
  }
  /// Of the shard as a whole.
  void shifts(const Data& bars, const std::array<Vec3, 3>& by) {
    const auto moved = [](Vec3 d) { return Extent{{27 + d.x, d.y, 39 + d.z}, {33 + d.x, d.y, 42 + d.z}}; };
    extents(bars, {moved(by[0]), moved(by[1]), moved(by[2])});
  }
  void sprays(int flags, const Spray& spray, const std::array<Vec3, 3>& by) {
    shifts(effectBar(kBar, "effects\\particle", flags, spray), by);
  }
};

TEST_CASE_METHOD(Effects, "explode sends faces outwards, shrinks them, and ends with its bar") {
  const Data bars = effectBar(kBar, GENERATE("Im:Effects/Explode", "effects\\EXPLODE.IFX"), 1,
                              fracts({100, 0, 0.5, 0, 0}) + longs({0}));
  extents(bars, {{{{42.375F, 0, 59.125F}, {47.625F, 0, 61.75F}},
                  {{57.75F, 0, 79.25F}, {62.25F, 0, 81.5F}},
                  {{88.5F, 0, 119.5F}, {91.5F, 0, 121}}}});
  CHECK(boundsOf(at(5, bars)).low == Near{27, 0, 39});
}

TEST_CASE_METHOD(Effects, "explode is radial or linear, returns or is reversed, in the actor's axes") {
  const auto with = [](int flags) { return effectBar(kBar, "explode", flags, fracts({100, 0, 1, 0, 0}) + longs({0})); };
  shifts(with(2 | 0x20), {{{25, 0, 0}, {50, 0, 0}, {100, 0, 0}}});
  shifts(with(4 | 0x10 | 0x40), {{{0, 50, 0}, {0, 100, 0}, {}}});
  shifts(with(4 | 0x20 | 0x80), {{{0, 0, 75}, {0, 0, 50}, {}}});
  CHECK(boundsOf(at(4, with(4 | 8) + alignBar(kBar, {0, 0, 90}) + positionBar(kBar, {5, 0, 0}))).low ==
        Near{5, 127, 39});
}

TEST_CASE_METHOD(Effects, "Scattered, spinning faces stay rigid, within their cone, and in one mesh") {
  const Mesh whole = torus(30, 10, 12, 6);
  cast({.mesh = whole});
  const Scene scene = at(4, effectBar(kBar, "explode", 4, fracts({100, 60, 1, 0.2, 0.4}) + longs({7})));
  REQUIRE(scene.objects.size() == 2);
  const Mesh& mesh = *scene.objects[1].mesh();
  float lowest = 100;
  for (std::size_t face = 0; face < whole.triangles.size(); ++face) {
    const auto now = mesh.corners(face), before = whole.corners(face);
    const Vec3 way = (now[0] + now[1] + now[2] - before[0] - before[1] - before[2]) / 3;
    CHECK(length(way) == Approx(100).margin(0.01));
    CHECK(length(mesh.areaNormal(face)) == Approx(length(whole.areaNormal(face))).margin(0.01));
    lowest = min(lowest, way.z);
  }
  CHECK(lowest == Approx(87).margin(0.41));  // 100 cos 30 is 86.6
}

TEST_CASE_METHOD(Effects, "firewrks stops spreading, and falls") {
  shifts(effectBar(kBar, "firewrks", 1, fracts({100, 0, 1, 0, 0, 2, 16}) + longs({0})),
         {{{30, 0, 39}, {60, 0, 76}, {60, 0, 64}}});
}

TEST_CASE_METHOD(Effects, "particle coasts, falls, drifts and waits") {
  // Slowing evenly over 4 frames covers 7/16, 3/4 and all of the way. Upwards, that is 4 / 2 times the distance.
  sprays(0, {.distance = 16, .sidewaysTime = 4, .fromZ = {90, 90}, .fromX = {90, 90}},
         {{{0, 7, 0}, {0, 12, 0}, {0, 16, 0}}});
  sprays(0, {.distance = 16, .upwardTime = 4}, {{{0, 0, 14}, {0, 0, 24}, {0, 0, 32}}});
  sprays(Spray::kReverse, {.distance = 16, .upwardTime = 4}, {{{0, 0, 30}, {0, 0, 24}, {}}});
  sprays(0, {.gravity = 2, .upwardTime = 2}, {{{0, 0, -1}, {0, 0, -4}, {0, 0, -12}}});
  sprays(0, {.windSpeed = 5, .windAngle = 90, .windStart = 1, .windStop = 3}, {{{}, {0, -5, 0}, {0, -10, 0}}});
  // The face is 50 away, and is reached after 50 / (20 x 1.25) = 2 frames.
  sprays(Spray::kDelayed, {.distance = 16, .upwardTime = 4, .speed = 1.25}, {{{}, {}, {0, 0, 24}}});
}

TEST_CASE_METHOD(Effects, "particle bounces on a ground below it, and tapers") {
  // It lands after 1 frame at a speed of 8, and leaves at 6. Hops last 1.5, 1.125 and 0.84375 frames.
  sprays(Spray::kBounce, {.gravity = 8, .elasticity = 75, .upwardTime = 99, .ground = 36},
         {{{0, 0, -4}, {0, 0, -2}, {0, 0, -4 + 4 * 0.375F * (0.84375F - 0.375F)}}});
  sprays(Spray::kBounce, {.gravity = 8, .upwardTime = 99, .ground = 50}, {{{0, 0, -4}, {0, 0, -16}, {0, 0, -64}}});
  const Data taper = effectBar(kBar, "particle", Spray::kTaper, Spray{.scalingDelay = 2});
  CHECK(boundsOf(at(2, taper)).extent() == Near{6, 0, 3});
  CHECK(boundsOf(at(3, taper)).extent() == Near{3, 0, 1.5F});
  CHECK(countTriangles(at(4, taper)) == 0);
}

TEST_CASE_METHOD(Effects, "An emission is a full stream in every frame, loops, and shares one mesh") {
  cast({.mesh = torus(3, 1, 24, 12), .more = chunk("PART", words({0x0334}) + fracts({1}))});
  const Data bars = effectBar(kBar, "particle", Spray::kEmission, Spray{.windSpeed = 100, .emitted = 75});
  const Scene first = at(1, bars), last = at(4, bars);
  std::set<const Mesh*> meshes;
  int shown = 0;
  for (std::size_t k = 2; k < first.objects.size(); ++k) {
    if (!first.objects[k].hasGeometry()) continue;
    ++shown;
    meshes.insert(first.objects[k].mesh());
    // From the last frame to the first, each drifts on by one frame, or starts again.
    const float step = first.objects[k].position().x - last.objects[k].position().x;
    CHECK(min(std::abs(step + 100), std::abs(step - 300)) < 0.01F);
  }
  CHECK(meshes.size() == 1);
  CHECK(shown == Approx(0.75 * 576).margin(35));
  for (const Scene* scene : {&first, &last}) CHECK(boundsOf(*scene).extent().x == Approx(404).margin(8));
}

TEST_CASE_METHOD(Effects, "A subgroup limits what particle moves") {
  cast({.mesh = joined({shard(), shifted(shard(), {0, 10, 0})}), .more = subgroup("Far", 1)});
  const Bounds bounds =
      boundsOf(at(4, effectBar(kBar, "particle", 0, Spray{.windSpeed = 5, .windAngle = 270, .subgroup = "FAR"})));
  CHECK(bounds.low == Near{27, 0, 39});
  CHECK(bounds.high == Near{33, 30, 42});
  at(4, effectBar(kBar, "particle", 0, Spray{.subgroup = "Near"}));
  CHECK_THAT(messages, Contains("\"particle\" on \"A\" does nothing") && Contains("no subgroup \"Near\""));
}

TEST_CASE_METHOD(Effects, "shredder throws in metres and seconds, holds, and bounces a piece as a ball") {
  const int mode = GENERATE(1, 4);
  shifts(effectBar(kBar, "shredder", mode, shredding(2, 90, 1)), {{{20, 0, -5}, {40, 0, -20}, {80, 0, -80}}});
  shifts(effectBar(kBar, "shredder", mode, shredding(2, 0, 1, 2)), {{{0, 0, 15}, {0, 0, 20}, {0, 0, 20}}});
  // The smallest ball has radius 2, so it drops 40 to the ground at -2. That takes 1 s, and its hops 1, 1/2, 1/4... s.
  shifts(effectBar(kBar, "shredder", mode | 8 | 0x40, shredding(1, 90, 8)),
         {{{10, 0, -40}, {20, 0, -40}, {30, 0, -40}}});
  // With a quarter of that gravity it lands after 2 s, and is at the top of its first hop, a quarter as high, 1 s
  // later.
  CHECK(boundsOf(at(3, effectBar(kBar, "shredder", mode | 8 | 0x40, shredding(0, 0, 2)))).low == Near{27, 0, 9});
}

TEST_CASE_METHOD(Effects, "shredder cuts by subgroups, or by walks of at most so many faces") {
  cast({.mesh = joined({shard(), shifted(shard(), {0, 10, 0})}), .more = subgroup("One", 0)});
  const Bounds bounds = boundsOf(at(1, effectBar(kBar, "shredder", 2, shredding(2, 0, 0))));
  CHECK(bounds.low == Near{27, 0, 39});
  CHECK(bounds.high == Near{33, 10, 62});

  cast({.mesh = makeParallelogram({10, 0, 0}, {10, 0, 0}, {0, 10, 0})});
  for (const auto& [most, points] : {std::pair{1, 6U}, {2, 4U}, {-3, 6U}})
    CHECK(at(1, effectBar(kBar, "shredder", 4, shredding(1, 0, 0, 0, most))).objects[1].mesh()->points.size() ==
          points);
}

TEST_CASE_METHOD(Effects, "grow extrudes an outline along its parent's path") {
  Node node = road();
  const bool faces = GENERATE(false, true);
  node.children = faces ? Node{.mesh = makeParallelogram({-4, 0, -2}, {8, 0, 0}, {0, 0, 4})}
                        : Node{.more = polyline({{-4, 0, -2}, {4, 0, -2}, {4, 0, 2}, {-4, 0, 2}, {-4, 0, -2}})};
  cast(node);
  const Data bars = effectBar(kBar, "grow", 1, fracts({0, 3, 1, 0, 8}));
  extents(bars, {{{{-6, 0, -2}, {6, 20, 4}}, {{-8, 0, -2}, {8, 40, 6}}, {{-12, 0, -2}, {12, 80, 10}}}});
  CHECK(countTriangles(at(4, bars)) == (faces ? 36 : 32));
  CHECK(isClosed(*at(4, bars).objects[2].mesh()) == faces);
  CHECK(boundsOf(at(1, effectBar(kBar, "grow", 8, fracts({0, 1, 1, 0, 0})))).high == Near{4, 60, 2});
  CHECK(boundsOf(at(1, effectBar(kBar, "grow", 1, fracts({360, 1, 1, 0, 0})))).high == Near{4, 20, 4});
}

TEST_CASE_METHOD(Effects, "ripple runs outwards or along X, swells and dies away") {
  cast({.mesh = triangle({{30, 0, 0}, {0, 50, 0}, {0, 200, 0}})});
  const auto with = [](int flags, long count) {
    return effectBar(kBar, "ripple", flags, fracts({40, 10, 160}) + longs({count}));
  };
  // The front is at 40, then 80. The points at 30 and 50 are 1/4 and -1/4, then 5/4 and 3/4 of a wave behind it.
  const Extent flat{{0, 0, 0}, {30, 200, 0}};
  extents(with(1, 2), {{{{0, 0, 0}, {30, 200, 7.071F}}, {{0, 0, -10}, {30, 200, 10}}, flat}});
  extents(with(1, 1), {{{{0, 0, 0}, {30, 200, 7.071F}}, {{0, 0, -10}, {30, 200, 0}}, flat}});
  extents(with(2, 2), {{{{0, 0, 0}, {30, 200, 7.071F}}, {{0, 0, 0}, {30, 200, 10}}, flat}});
}

TEST_CASE_METHOD(Effects, "sway and tumble turn each child about its own position") {
  cast(group());
  extents(effectBar(kBar, "sway", 4 | 0x10, fracts({1.2, 1.2, 30, 30}) + longs({0})),
          {{{{100, -10, 0}, {110, 0, 17.321F}}, {{100, 0, 0}, {110, 0, 20}}, {{100, 0, 0}, {110, 0, 20}}}});
  extents(effectBar(kBar, "tumble", 2, fracts({0.5, 0.5}) + longs({0})),
          {{{{100, 0, 0}, {107.071F, 7.071F, 20}}, {{100, 0, 0}, {100, 10, 20}}, {{90, 0, 0}, {100, 0, 20}}}});
}

TEST_CASE_METHOD(Effects, "spike pushes points out and back") {
  const auto with = [](int flags) { return effectBar(kBar, "spike", flags, fracts({10, 10, 1, 1, 0}) + longs({0})); };
  shifts(with(1), {{{0, 0, 7.071F}, {0, 0, 10}, {}}});
  shifts(with(2), {{{7.071F, 0, 0}, {10, 0, 0}, {}}});
  cast({.mesh = box({-2, -3, -6}, {2, 3, 6})});  // its corners are 7 away
  CHECK(boundsOf(at(2, with(4))).high == Near{2 * 17 / 7.0F, 3 * 17 / 7.0F, 6 * 17 / 7.0F});
}

TEST_CASE_METHOD(Effects, "boing squashes towards a side or the centre") {
  cast({.mesh = box(splat(-10), splat(10))});
  const Data down = effectBar(kBar, GENERATE("Boing2.0", "boing2"), 4 | 0x20, fracts({0.5}) + longs({1}));
  extents(down, {{{{-10}, {10, 10, 2.929F}}, {{-10}, {10, 10, 0}}, {{-10}, {10}}}});
  CHECK(boundsOf(at(2, effectBar(kBar, "boing", 1 | 8, fracts({0.5}) + longs({1})))).low == Near{0, -10, -10});
  CHECK(boundsOf(at(2, effectBar(kBar, "boing", 2 | 0x10, fracts({0.5}) + longs({1})))).low == Near{-10, -5, -10});
}

TEST_CASE_METHOD(Effects, "baloon moves points to a sphere") {
  cast({.mesh = triangle({{10, 0, 0}, {0, 20, 0}, {0, 0, 60}})});
  extents(effectBar(kBar, "baloon", 8, fracts({100})), {{{{0}, {32.5F, 40, 70}}, {{0}, {55, 60, 80}}, {{0}, {100}}}});
  for (const auto& [flags, radius] : {std::pair{1, 10.0F}, {2, 60.0F}, {4, 30.0F}})
    CHECK(boundsOf(at(4, effectBar(kBar, "balloon", flags, fracts({100})))).high == Near{radius});
}

TEST_CASE_METHOD(Effects, "animbrsh plays a run of a brush's pictures over its bar") {
  for (int k = 1; k <= 6; ++k)
    put(fmt::format("film.000{}", k), ilbmFile(2, 2, [=](int, int) { return grey(40 * k); }));
  put("film", ilbmFile(2, 2, [](int, int) { return grey(10); }));
  cast({.mesh = makeParallelogram({0, 5, 0}, {32, 0, 0}, {0, 0, 32}),
        .bright = true,
        .more = brush({.file = "DH0:Pics/film"})});
  const Data stage = staged(effectBar(kBar, "animbrsh", 0, longs({3, 6}) + padded("Film", 256)));
  for (const auto& [frame, level] : {std::pair{"1", 120.0F}, {"2", 160.0F}, {"4", 240.0F}, {"5", 10.0F}})
    CHECK(probe(stage, 10, 20, {"--frames", frame}) == Near{level});
}

TEST_CASE_METHOD(Effects, "Four effects stack by their slots, and a fifth gets a warning") {
  const auto push = [](int slot) {
    return effectBar(kBar, "explode", 4 | 8, fracts({100, 0, 1, 0, 0}) + longs({0}), slot);
  };
  const auto squash = [](int slot) { return effectBar(kBar, "baloon", 8, fracts({0}), slot); };
  CHECK(boundsOf(at(2, squash(2) + push(1))).low.x == Approx((27 + 50) / 2.0));
  CHECK(boundsOf(at(2, squash(1) + push(2))).low.x == Approx(27 / 2.0 + 50));
  const Data four = push(1) + push(2) + push(3) + push(4);
  shifts(four, {{{100, 0, 0}, {200, 0, 0}, {400, 0, 0}}});
  CHECK(boundsOf(at(4, four + push(5))).low.x == Approx(427));
  CHECK_THAT(messages, Contains("more than 4 effects"));
}

TEST_CASE_METHOD(Effects, "A tacked texture stays on a face that flies off, and any other is left behind") {
  const bool tacked = GENERATE(false, true);
  cast({.mesh = makeParallelogram({0, 5, 0}, {32, 0, 0}, {0, 0, 32}),
        .colour = grey(200),
        .bright = true,
        .more = state("HOME", "") + brush({.file = put("dark", ilbmFile(2, 2, [](int, int) { return grey(50); })),
                                           .state = tacked ? "HOME" : ""})});
  const Data stage = staged(effectBar(kBar, "explode", 4 | 8, fracts({100, 0, 1, 0, 0}) + longs({0})));
  CHECK(probe(stage, 110, 20, {"--frames", "4"}) == Near{tacked ? 50.0F : 200.0F});
}

TEST_CASE_METHOD(Effects, "An effect that has nothing to act on says why") {
  const auto [name, settings, why] =
      GENERATE(table<std::string, Data, std::string>({{"sway", padded("", 20), "children"},
                                                      {"grow", padded("", 20), "parent is a path"},
                                                      {"ripple", padded("", 16), "wavelength"},
                                                      {"explode", padded("", 24), "no faces"},
                                                      {"spike", padded("", 24), "no faces"},
                                                      {"shredder", "cut", "SPFX"}}));
  cast({.shape = kSphere});
  CHECK(boundsOf(at(2, effectBar(kBar, name, 0, settings))).high == Near{32});
  CHECK_THAT(messages, Contains(path("scene")) && Contains(why));
}

TEST_CASE_METHOD(Effects, "Every effect survives extreme settings") {
  Node node = road();
  node.children = Data(Node{.mesh = torus(30, 10, 6, 4)}) +
                  Data(Node{.mesh = shard(), .more = chunk("PART", words({0x0337}) + fracts({9}))});
  cast(node);
  const std::array<long, 5> extremes{0, 1, -0x10000, 0x7FFFFFFF, -0x7FFFFFFF};
  for (const char* name : {"baloon", "boing2", "explode", "firewrks", "grow", "particle", "ripple", "shredder", "spike",
                           "sway", "tumble"}) {
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
      Data settings;
      for (std::uint32_t k = 0; k < 26; ++k) {
        const bool isName = name == std::string("shredder") ? k == 1 : k == 21;
        settings += longs({isName ? 0 : extremes[hash(seed, k) % extremes.size()]});
      }
      CAPTURE(name, seed);
      const Data bars = effectBar(kBar, name, static_cast<int>(hash(seed) & 0xFF), settings);
      CHECK(length(boundsOf(at(3, bars)).extent()) < 1e15F);
      CHECK(attempt(staged(bars), {"--frames", "3"}).status == 0);
    }
  }
}

TEST_CASE_METHOD(Effects, "Effects that would pass the scene's limits are refused by name, before any frame") {
  Node node = road();
  node.children = Node{.mesh = sheet(400, 2, false, [](float u, float v) { return rotationY(360 * u).x * (1 + v); })};
  cast(node);
  // 800 edges on its rims make 1600 triangles a frame.
  const auto growing = [](int last) { return effectBar({100, last}, "grow", 1, fracts({0, 1, 1, 0, 0})); };
  CHECK(run({"info", put("scene", staged(growing(30000)))}).status == 0);
  const Outcome outcome = attempt(staged(growing(32000)), {"--frames", "1"});
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, Contains("the effect \"grow\" on \"A\"") && Contains("limit of 50000000 triangles"));

  cast({.mesh = torus(30, 10, 100, 100)});
  Data crowd;
  for (int k = 0; k < 2501; ++k)
    crowd += actor("A", objectBar(kBar, "prop") + effectBar(kBar, "explode", 1, padded("", 24)));
  CHECK_THAT(attempt(stagingFile(4, crowd), {"--frames", "1"}).err, Contains("the effect \"explode\""));
}

TEST_CASE_METHOD(Sandbox, "A frame of effects has the same bytes alone as in a sequence") {
  const Arguments render{"render", sourceFile("scenes/fireworks.imp"), "--size", "48x36", "--aa", "off", "--strict"};
  REQUIRE(run(render + Arguments{"--frames", "23-26", "-o", path("all.####.ppm")}).status == 0);
  REQUIRE(run(render + Arguments{"--frames", "25", "--threads", "1", "-o", path("one.ppm")}).status == 0);
  CHECK(contentsOf(path("one.ppm")) == contentsOf(path("all.0025.ppm")));
  CHECK(contentsOf(path("one.ppm")) != contentsOf(path("all.0024.ppm")));
}

TEST_CASE_METHOD(Effects, "A group or its points conform to a path") {
  // The path goes 100 along Y, and then 100 along X. In frame 3 the actor is at its corner.
  put("bend", objectFile({Node{.more = polyline({{0, 0, 0}, {0, 100, 0}, {100, 100, 0}})}}));
  cast({.children = Node{.position = {0, -30, 0}, .mesh = box({-1, -40, 0}, {1, 20, 2})}});
  const auto bounds = [&](int frame, int flags) {
    return boundsOf(pose(stagingFile(5, actor("BEND", objectBar({1, 5}, "bend")) +
                                            actor("A", objectBar({1, 5}, "prop") + pathBar({1, 5}, "BEND") +
                                                           bar("PALN", {1, 5}, "", flags))),
                         frame));
  };
  CHECK(bounds(3, 0).low == Near{-40, 99, 0});
  CHECK(bounds(3, 2).low == Near{-1, 60, 0});
  CHECK(bounds(3, 2).high == Near{1, 120, 2});
  CHECK(bounds(3, 4).low == Near{-1, 60, 0});
  CHECK(bounds(3, 4).high == Near{20, 101, 2});
  CHECK(bounds(1, 4).low == Near{-1, -40, 0});
  CHECK(bounds(5, 4).high == Near{120, 101, 2});
  CHECK(messages.empty());
}

}  // namespace
}  // namespace reimagine::test
