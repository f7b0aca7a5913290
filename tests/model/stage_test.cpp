// Staging files: each kind of bar in its first, middle and last frame.
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

constexpr Frames kAll{1, 9}, kFirst{1, 1}, kRest{2, 5};

Data axis(const std::string& name, const Data& bars) { return actor(name, bar("AXIS", kAll) + bars); }
Data key(const char* id, Frames frames, Vec3 value, int flags = 0, double startSpeed = 1, double endSpeed = 1) {
  return bar(id, frames, vec(value) + fracts({startSpeed, endSpeed}), flags);
}

struct Stages : Sandbox {
  Stages() {
    put("objects/line",
        objectFile({Node{.more = path({{{0, 0, 0}, {36.87F, 0, -90}}, {{64, 0, 48}, {36.87F, 0, -90}}}, false)}}));
    put("objects/box", objectFile({Node{.name = "BOX",
                                        .position = {500, 0, 0},
                                        .size = splat(10),
                                        .mesh = box({490, -10, -10}, {510, 10, 10}),
                                        .colour = grey(100)}}));
    put("objects/tall",
        objectFile(
            {Node{.name = "BOX", .size = splat(10), .mesh = box({-10, -10, -10}, {10, 10, 50}), .colour = grey(200)}}));
  }
  static Data path(const std::vector<std::pair<Vec3, Vec3>>& knots, bool closed) {
    return writers::path(knots, closed);
  }

  Scene at(int frame, const Data& actors) { return pose(stagingFile(9, actors), frame); }
  Axes axesAt(int frame, const Data& bars, const Data& others = "") {
    return named(at(frame, axis("A", bars) + others), "A").worldAxes();
  }

  /// Checks `value(frame)` in three frames.
  template <class Value>
  static void expect(const std::array<std::pair<int, Near>, 3>& rows, Value value) {
    for (const auto& row : rows) {
      CAPTURE(row.first);
      CHECK(value(row.first) == row.second);
    }
  }
  void positions(const std::array<std::pair<int, Near>, 3>& rows, const Data& bars, const Data& others = "") {
    expect(rows, [&](int frame) { return axesAt(frame, bars, others).frame.origin; });
  }
  void headings(const std::array<std::pair<int, Near>, 3>& rows, const Data& bars, const Data& others = "") {
    expect(rows, [&](int frame) { return axesAt(frame, bars, others).frame.y; });
  }
  /// The top of the geometry.
  void tops(const std::array<std::pair<int, Near>, 3>& rows, const Data& bars) {
    expect(rows, [&](int frame) { return boundsOf(at(frame, actor("A", bars))).high; });
  }
};

TEST_CASE_METHOD(Stages, "POSN tweens from the frame before its bar, and then holds") {
  const Data bars = positionBar(kFirst, {0, 0, 8}) + positionBar(kRest, {40, 0, 0});
  positions({{{2, {10, 0, 6}}, {3, {20, 0, 4}}, {5, {40, 0, 0}}}}, bars);
  CHECK(axesAt(9, bars).frame.origin == Near{40, 0, 0});
  CHECK(axesAt(4, chunk("POSN", vec({1, 2, 3}))).frame.origin == Near{1, 2, 3});  // the bare variant
}

TEST_CASE_METHOD(Stages, "POS2 eases by its speeds, and curves as a spline unless a knot is a corner") {
  const Data start = positionBar(kFirst, {});
  positions({{{2, {4, 0, 0}}, {3, {16, 0, 0}}, {5, {64, 0, 0}}}},
            start + key("POS2", kRest, {64, 0, 0}, 0, 0, 2));  // t^2
  // Catmull-Rom through (-32, 0), (0, 0), (32, 0), (32, 32): the middle weights are -1, 9, 9, -1 over 16.
  const Data onward = key("POS2", {6, 9}, {32, 32, 0}, 1);
  positions({{{1, {0}}, {3, {18, -2, 0}}, {5, {32, 0, 0}}}}, start + key("POS2", kRest, {32, 0, 0}, 1) + onward);
  CHECK(axesAt(3, start + key("POS2", kRest, {32, 0, 0}, 3) + onward).frame.origin == Near{16, 0, 0});
}

TEST_CASE_METHOD(Stages, "ALGN and ALN2 blend orientations, and a half turn goes the way of its angles") {
  const Data start = alignBar(kFirst, {});
  headings({{{2, {-0.5F, 0.866F, 0}}, {3, {-0.866F, 0.5F, 0}}, {5, {-0.866F, -0.5F, 0}}}},
           start + alignBar(kRest, {0, 0, 120}));
  headings({{{1, {0, 1, 0}}, {3, {0, 0.866F, 0.5F}}, {5, {0, -0.5F, 0.866F}}}},
           start + key("ALN2", kRest, {120, 0, 0}, 0, 0, 2));
  CHECK(axesAt(3, start + alignBar(kRest, {0, 0, 180})).frame.y == Near{-1, 0, 0});
  CHECK(axesAt(3, start + alignBar(kRest, {0, 0, -180})).frame.y == Near{1, 0, 0});
}

TEST_CASE_METHOD(Stages, "OSIZ and OSZ2 resize an object about its own axes") {
  const Data start = objectBar(kAll, "DH0:box") + positionBar(kAll, {0, 0, 100}) + sizeBar(kFirst, splat(10));
  tops({{{2, {20, 10, 110}}, {3, {30, 10, 110}}, {5, {50, 10, 110}}}}, start + sizeBar(kRest, {50, 10, 10}));
  tops({{{2, {12.5F, 10, 110}}, {3, {20, 10, 110}}, {5, {50, 10, 110}}}},
       start + key("OSZ2", kRest, {50, 10, 10}, 0, 0, 2));
}

TEST_CASE_METHOD(Stages, "PTH2 follows a path actor, evenly or speeding up and slowing down") {
  const Data line = actor("LINE", objectBar(kFirst, "line") + positionBar(kFirst, {0, 5, 0}));
  positions({{{1, {0, 5, 0}}, {5, {32, 5, 24}}, {9, {64, 5, 48}}}}, pathBar(kAll, "LINE"), line);
  // Of 8 steps, 4 speed up from 0 and 4 slow down to 0, so the top speed is 20 and 2 steps cover 10.
  positions({{{3, {8, 5, 6}}, {5, {32, 5, 24}}, {7, {56, 5, 42}}}},
            bar("PTH2", kAll, longs({4, 0, 4, 0}) + pstr("LINE")), line);
  headings({{{1, {0.8F, 0, 0.6F}}, {5, {0.8F, 0, 0.6F}}, {9, {0.8F, 0, 0.6F}}}},
           pathBar(kAll, "LINE") + bar("PALN", kAll), line);
  CHECK(axesAt(5, pathBar(kAll, "LINE") + bar("PALN", kAll, "", 1), line).frame.y == Near{1, 0, 0});
}

TEST_CASE_METHOD(Stages, "TALN aims at a moving actor, and rolls") {
  const Data target = axis("T", positionBar(kFirst, {-30, 40, 0}) + positionBar({2, 9}, {30, 40, 0}));
  headings({{{1, {-0.6F, 0.8F, 0}}, {5, {0, 1, 0}}, {9, {0.6F, 0.8F, 0}}}}, trackBar(kAll, "t", 0, 180), target);
  CHECK(axesAt(5, trackBar(kAll, "T", 0, 180), target).frame.z == Near{1, 0, 0});
}

TEST_CASE_METHOD(Stages, "A name finds its exact match first, and only then another letter case") {
  const Data lower = axis("ball", positionBar(kAll, {5, 0, 0})), upper = axis("BALL", positionBar(kAll, {-5, 0, 0}));
  CHECK(axesAt(1, trackBar(kAll, "BALL"), lower + upper).frame.y == Near{-1, 0, 0});
  CHECK(axesAt(1, trackBar(kAll, "BALL"), lower).frame.y == Near{1, 0, 0});
}

TEST_CASE_METHOD(Stages, "HING swings a tween round an actor, and ASSC moves with one") {
  const Data tween = positionBar(kFirst, {110, 0, 0}) + positionBar({2, 4}, {100, 10, 0});
  positions({{{2, {108.66F, 5, 0}}, {3, {105, 8.66F, 0}}, {4, {100, 10, 0}}}}, tween + bar("HING", kAll, pstr("H")),
            axis("H", positionBar(kAll, {100, 0, 0})));
  const Data leader = axis("L", positionBar(kFirst, {}) + positionBar({2, 3}, {0, 0, 20}) + alignBar(kFirst, {}) +
                                    alignBar({2, 3}, {0, 0, 90}));
  positions({{{1, {10, 0, 0}}, {2, {7.071F, 7.071F, 10}}, {3, {0, 10, 20}}}},
            positionBar(kFirst, {10, 0, 0}) + bar("ASSC", kAll, pstr("L")), leader);
}

TEST_CASE_METHOD(Stages, "Actors that track or hinge on each other in a loop are refused by name") {
  const auto tie = GENERATE(
      as<Data (*)(const char*)>(), [](const char* to) { return trackBar(kRest, to); },
      [](const char* to) { return bar("HING", kRest, pstr(to)); });
  const Outcome outcome = attempt(stagingFile(9, axis("ONE", tie("TWO")) + axis("TWO", tie("ONE"))));
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, Contains("loop") && Contains("\"ONE\" -> \"TWO\" -> \"ONE\""));
  at(1, axis("ONE", tie("NOBODY")));
  CHECK_THAT(messages, Contains("NOBODY"));
}

TEST_CASE_METHOD(Stages, "Objects exist only within their bars, and actors share one mesh") {
  const Data actors =
      actor("A", objectBar(kRest, "box")) + actor("B", objectBar(kRest, "DH1:Objects/BOX") + positionBar(kAll, {}));
  CHECK(countTriangles(at(1, actors)) == 0);
  CHECK(countTriangles(at(6, actors)) == 0);
  const Scene scene = at(2, actors);
  CHECK(scene.objects[1].mesh() == scene.objects[3].mesh());
  CHECK(boundsOf(scene).extent() == Near{520, 20, 20});
}

TEST_CASE_METHOD(Stages, "FILE, FIL2 and FIL3 morph between objects with equal point counts") {
  const Data second = GENERATE(bar("FILE", kRest, words({3}) + pstr("tall")),
                               bar("FIL2", kRest, fracts({0, 0}) + longs({3}) + pstr("tall")),
                               bar("FIL2", kRest, fracts({0, 0}) + words({3}) + pstr("tall")), objectBar(kRest, "tall"),
                               bar("FIL3", kRest, fracts({0, 0, 1, 1}) + pstr("tall") + padded("")));
  const Data bars = objectBar(kFirst, "box") + second + positionBar(kAll, {});
  tops({{{2, {10, 10, 20}}, {3, {10, 10, 30}}, {5, {10, 10, 50}}}}, bars);
  CHECK(messages.empty());
  CHECK(named(at(3, actor("A", bars)), "BOX").mesh()->colours[0] == Near{150});
  at(2, actor("A", objectBar(kFirst, "box") + bar("FILE", kRest, words({3}) + pstr("line"))));
  CHECK_THAT(messages, Contains("cannot morph"));
}

TEST_CASE_METHOD(Stages, "FIL3 blends between states and plays cycles") {
  const auto up = [](float z) { return tform({0, 0, z}, splat(1)); };
  put("hop", objectFile({Node{.shape = kSphere, .size = splat(1), .more = state("UP", stateData(101, up(40)))}}));
  tops({{{2, {1, 1, 11}}, {3, {1, 1, 21}}, {5, {1, 1, 41}}}},
       objectBar(kFirst, "hop") + bar("FIL3", kRest, fracts({0, 0, 1, 1}) + pstr("/hop") + padded("UP")));
  put("bounce",
      objectFile({Node{.shape = kSphere, .size = splat(1), .more = cycleCell(0, up(0)) + cycleCell(3, up(30))}}));
  tops({{{1, {1, 1, 11}}, {2, {1, 1, 21}}, {8, {1}}}}, objectBar({1, 8}, "bounce", "", 2, 0.25));
  CHECK(
      boundsOf(at(2, actor("A", bar("FIL3", {1, 4}, fracts({1, 0, 1, 1}) + counted("bounce") + padded(""), 1)))).high ==
      Near{1, 1, 31});  // reversed
}

TEST_CASE_METHOD(Stages, "Light bars, their flags and their transitions") {
  const auto lamp = [&](const Data& bars, int frame = 1) { return *named(at(frame, actor("L", bars)), "L").lamp; };
  expect({{{2, {25, 0, 100}}, {3, {50, 0, 200}}, {5, {100, 0, 400}}}}, [&](int frame) {
    return lamp(lightBar(kFirst, {}, 1) + lightBar(kRest, {100, 0, 400}, 1, 3), frame).intensity;
  });
  const auto old = [&](int flags) { return lamp(bar("LITE", kAll, vec({}) + longs({0}), flags)); };
  CHECK((old(2).parallel && old(2).beam == Lamp::Beam::kRound));
  CHECK((!old(4).parallel && old(4).beam == Lamp::Beam::kRound));
  CHECK((old(1 | 8).shadows && !old(1 | 16).shadows && old(1 | 16).falloff == Lamp::Falloff::kInverse));
  const auto recent = [&](int flags) { return lamp(lightBar(kAll, {}, flags)); };
  CHECK((recent(1 | 16).shadows && !recent(1 | 128).shadows && !recent(1).shadows));
  CHECK((recent(2 | 8).parallel && recent(2 | 8).beam == Lamp::Beam::kRectangular &&
         recent(1 | 64).falloff == Lamp::Falloff::kControlled));
}

TEST_CASE_METHOD(Stages, "The camera is X size wide at its Y size, and an aperture blurs what is out of focus") {
  CHECK(at(1, actor("CAMERA", "")).camera->fieldOfView() == Approx(28.07).margin(0.01));
  CHECK(at(1, actor("CAMERA", sizeBar(kAll, {200, 100, 1}))).camera->fieldOfView() == Approx(90));
  const auto lens = [](Frames frames, double aperture, int transition) {
    return bar("CAMR", frames, fracts({1, aperture, 0}) + longs({transition}), 1 | 8);
  };
  expect({{{2, {1}}, {3, {2}}, {5, {4}}}}, [&](int frame) {
    return splat(at(frame, actor("EYE", lens(kFirst, 0, 0) + lens(kRest, 4, 3))).camera->aperture);
  });

  // The box's edge is at x = 10, on its face 90 away, which is between columns 47 and 48.
  const auto edge = [&](float focus) {
    const Data camera = actor(
        "CAMERA", lens(kAll, 8, 0) + positionBar(kAll, {0, -100, 0}) + sizeBar(kAll, Vec3{4, 9, 1} * (focus / 9)));
    const Data rest = actor("GLOBALS", globalsBar(kAll, {.ambient = splat(255)})) +
                      actor("A", objectBar(kAll, "box") + positionBar(kAll, {}));
    return render(stagingFile(1, camera + rest), {"--aa", "adaptive"}).at(46, 24).r;
  };
  CHECK(edge(90) == 100);
  CHECK(edge(30) < 80);
}

TEST_CASE_METHOD(Stages, "Globals: sky, fog, transitions, stars, backdrop, global brush and world size") {
  const char* id = GENERATE("GLB2", "GLB3");
  const auto scene = [&](const StageGlobals& globals, const Data& more = "", const Data& bars = "") {
    return stagingFile(1, actor("GLOBALS", globalsBar(kAll, globals, id) + bars) +
                              actor("CAMERA", positionBar(kAll, {0, -100, 0})) + more);
  };
  const StageGlobals sky{.horizon = {200, 0, 0}, .zenith = {0, 200, 0}, .nadir = {0, 0, 200}};
  CHECK(centre(scene(sky), {"--look-at", "0,-60,30"}) == Near{80, 120, 0});
  CHECK(centre(scene(sky), {"--look-at=0,-60,-30"}) == Near{80, 0, 120});
  CHECK(centre(scene({.fogColour = splat(200), .fogBottom = 30, .fogTop = 60, .fogLength = 200}),
               {"--look-at", "0,-60,30"}) == Near{44.2F});  // 200 (1 - exp(-50 / 200))
  expect({{{2, {20}}, {3, {40}}, {5, {80}}}}, [&](int frame) {
    return at(frame, actor("GLOBALS",
                           globalsBar(kFirst, {}, id) + globalsBar(kRest, {.ambient = splat(80), .transition = 3}, id)))
               .environment.ambient *
           255;
  });

  const Picture night = render(scene({.stars = 0.1}));  // a star fills 0.785 of its cell
  CHECK(std::count(night.pixels.begin(), night.pixels.end(), grey(0x88)) == Approx(0.0785 * 64 * 48).epsilon(0.25));

  put("corner", ilbmFile(16, 16, [](int x, int y) { return grey(x < 8 && y < 8 ? 200 : 0); }));
  const Picture backdrop = render(scene({.backdrop = "DH0:corner"}));
  CHECK(std::array{backdrop.at(10, 10).r, backdrop.at(50, 10).r, backdrop.at(10, 40).r} ==
        std::array<std::uint8_t, 3>{200, 0, 0});
  put("mirror", objectFile({Node{.shape = kSphere, .size = splat(10), .reflect = grey(255)}}));
  const Data mirrored = scene({.surroundings = "corner"}, actor("M", objectBar(kAll, "mirror")));
  CHECK(std::array{probe(mirrored, -4, 4).r, probe(mirrored, 4, 4).r, probe(mirrored, -40, 4).r} ==
        std::array<std::uint8_t, 3>{200, 0, 0});

  const auto farBox = [&](const Data& size) {
    return probe(scene({.ambient = splat(255)}, actor("A", objectBar(kAll, "box")), size), 500, 0, {"--look", "period"})
        .r;
  };
  CHECK(farBox("") > 0);
  CHECK(farBox(sizeBar(kAll, splat(400))) == 0);
}

TEST_CASE_METHOD(Stages, "The effects rotate2 and flash, and a warning for any other") {
  headings({{{2, {-0.5F, 0.866F, 0}}, {3, {-0.866F, 0.5F, 0}}, {5, {-0.866F, -0.5F, 0}}}},
           bar("SPFX", kRest, pstr("Im:Effects/rotate2") + fracts({120}), 4));
  const Data flashing = actor("A", objectBar(kAll, "box") + bar("S2FX", kAll, pstr("flash") + longs({2, 3}), 2));
  expect({{{1, {0}}, {5, {1}}, {9, {1}}}},
         [&](int frame) { return splat(named(at(frame, flashing), "BOX").material.finish.brightness); });
  axesAt(1, bar("SPFX", kAll, pstr("jiggle") + padded("", 24)));
  CHECK_THAT(messages, Contains("\"jiggle\" on \"A\" is not rendered"));
}

TEST_CASE_METHOD(Stages, "A project folder plays frames 1 to MAXF, and info lists its bars") {
  put("Staging",
      stagingFile(3, actor("CRATE", objectBar({1, 3}, "DH0:My.imp/objects/box") + positionBar(kFirst, {1, 2, 3}))));
  CHECK_THAT(run({"info", root}).out, Contains("CRATE") && Contains("FIL3     1-3") && Contains("POSN"));
  const Sandbox out;
  REQUIRE(run({"render", root, "--size", "8x8", "-o", out.path("f.####.ppm")}).status == 0);
  CHECK(out.files() == Arguments{"f.0001.ppm", "f.0002.ppm", "f.0003.ppm"});
}

}  // namespace
}  // namespace reimagine::test
