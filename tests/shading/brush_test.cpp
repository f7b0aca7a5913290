// Brushes and stencils. The picture is red, green over blue, yellow, so any flip or turn changes a pixel.
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

enum BrushFlag {
  kWrapX = 1,
  kWrapZ = 2,
  kChildren = 4,
  kRepeat = 8,
  kMirror = 16,
  kInvert = 32,
  kColourZero = 64,
  kDisabled = 128
};

const Near kRed{255, 0, 0}, kGreen{0, 255, 0}, kBlue{0, 0, 255}, kYellow{255, 255, 0}, kBase{100};

struct Brushes : Sandbox {
  Brushes() {
    const std::array<Rgba8, 4> quarters{{{255, 0, 0}, {0, 255, 0}, {0, 0, 255}, {255, 255, 0}}};
    put("card", ilbmFile(16, 16, [&](int x, int y) { return quarters[x / 8 + y / 8 * 2]; }));
  }

  /// A grey wall under a brush that spans 0 to 40 in X and Z.
  static Node brushed(LayerSpec spec, int generation = 5) {
    if (spec.file.empty()) spec.file = "DH0:card";
    if (spec.size == splat(32)) spec.size = {40, 10, 40};
    Node node = wall(grey(100), 0, kImagine);
    node.more = brush(spec, generation);
    return node;
  }

  /// The same with a picture that is `left` on its left half and black on its right.
  Node mapped(int type, Rgba8 left) {
    put("half", ilbmFile(16, 16, [&](int x, int) { return x < 8 ? left : Rgba8{}; }));
    return brushed({.file = "half", .type = type});
  }
};

TEST_CASE_METHOD(Brushes, "A flat brush has its lower left corner at its origin, in every version of the chunk") {
  const Data file = ambientCell({brushed({}, GENERATE(1, 2, 3, 4, 5))});
  CHECK(probe(file, 10, 30) == kRed);
  CHECK(probe(file, 30, 30) == kGreen);
  CHECK(probe(file, 10, 10) == kBlue);
  CHECK(probe(file, 30, 10) == kYellow);
  CHECK(probe(file, 50, 10) == kBase);
  CHECK(probe(file, 10, -10) == kBase);
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Brushes, "A flat brush acts only within its Y size, in axes that are its object's") {
  CHECK(probe(ambientCell({brushed({.position = {0, -9, 0}})}), 10, 30) == kRed);
  CHECK(probe(ambientCell({brushed({.position = {0, -11, 0}})}), 10, 30) == kBase);
  CHECK(probe(ambientCell({brushed({.position = {0, 1, 0}})}), 10, 30) == kBase);
  Node turned = brushed({});
  turned.position = {-50, 0, 0};
  turned.angles = {0, 90, 0};  // its X points down and its Z right
  CHECK(probe(ambientCell({turned}), -20, -10) == kRed);
}

TEST_CASE_METHOD(Brushes, "The three wraps") {
  const auto ball = [](int flags, Vec3 size = {40, 1, 40}, Vec3 position = {}) {
    return ambientCell({Node{.dialect = kImagine,
                             .shape = kSphere,
                             .size = splat(50),
                             .colour = grey(100),
                             .more = brush({.file = "card", .flags = flags, .position = position, .size = size})}});
  };
  SECTION("Z is a label from 0 to the Z size, which does not repeat") {
    CHECK(probe(ball(kWrapZ), -20, 30) == kRed);
    CHECK(probe(ball(kWrapZ), 20, 10) == kYellow);
    CHECK(probe(ball(kWrapZ | kRepeat), 20, -10) == kBase);
  }
  SECTION("X is a label from 0 to the X size") {
    CHECK(probe(ball(kWrapX), 10, 20) == kRed);
    CHECK(probe(ball(kWrapX), 30, -20) == kYellow);
    CHECK(probe(ball(kWrapX), -10, 20) == kBase);
  }
  SECTION("both make a globe, whose south pole is at the origin") {
    const Data globe = ball(kWrapX | kWrapZ, {100, 1, 100}, {0, 0, -50});
    CHECK(probe(globe, -20, 8) == kRed);
    CHECK(probe(globe, 20, 8) == kGreen);
    CHECK(probe(globe, -20, -8) == kBlue);
  }
  SECTION("the Y size is an inner radius") {  // at z = 30 the ball is 40 from the axis
    CHECK(probe(ball(kWrapZ, {40, 39, 40}), -20, 30) == kRed);
    CHECK(probe(ball(kWrapZ, {40, 41, 40}), -20, 30) == kBase);
  }
}

TEST_CASE_METHOD(Brushes, "From Imagine 3.0, textures and brushes apply in one order; before, textures go first") {
  const auto seen = [&](int brushGeneration, int textureGeneration) {
    Node node = brushed({}, brushGeneration);
    node.more += texture({.file = "linear", .values = {1, 9, 9, 9}}, textureGeneration);
    return probe(ambientCell({node}), 10, 30);
  };
  CHECK(seen(2, 2) == kRed);
  CHECK(seen(4, 3) == Near{9});
}

TEST_CASE_METHOD(Brushes, "Repeat, mirror, invert, disable, mixing and full scale") {
  const auto at = [&](const LayerSpec& spec, float x = 10) { return probe(ambientCell({brushed(spec)}), x, 30); };
  CHECK(at({.flags = kRepeat}, 50) == kRed);
  CHECK(at({.flags = kRepeat}, -10) == kGreen);
  CHECK(at({.flags = kRepeat | kMirror}, 50) == kGreen);
  CHECK(at({.flags = kInvert}) == Near{0, 255, 255});
  CHECK(at({.flags = kDisabled}) == kBase);
  CHECK(at({.mixing = 0.2}) == Near{131, 80, 80});
  put("dim", ilbmFile(2, 2, [](int, int) { return Rgba8{30, 60, 200}; }));
  CHECK(at({.file = "dim", .fullScale = 150}) == Near{51, 102, 255});
}

TEST_CASE_METHOD(Brushes, "Colour zero leaves the surface only where the flag asks") {
  CHECK(probe(ambientCell({mapped(0, grey(200))}), 30, 10) == Near{0});
  const Data file = ambientCell({brushed({.file = "half", .flags = kColourZero})});
  CHECK(probe(file, 30, 10) == kBase);
  CHECK(probe(file, 10, 10) == Near{200});

  put("keyed", ilbmFile(16, 16, [](int x, int) { return grey(x < 8 ? 1 : 0); }));  // Imagine's default is (1, 1, 1)
  const Data keyed = ambientCell({brushed({.file = "keyed", .flags = kColourZero})});
  CHECK(probe(keyed, 10, 10) == kBase);
  CHECK(probe(keyed, 30, 10) == Near{0});
}

TEST_CASE_METHOD(Brushes, "A layer reaches children only where flagged") {
  const auto child = [&](int flags) {
    return probe(ambientCell({Node{.dialect = kImagine,
                                   .more = brush({.file = "card", .flags = flags, .size = splat(40)}),
                                   .children = wall(grey(100), 5)}}),
                 10, 30);
  };
  CHECK(child(kChildren) == kRed);
  CHECK(child(0) == kBase);
}

TEST_CASE_METHOD(Brushes, "A subgroup holds a brush to its faces, in every version of the chunk") {
  // Face 1 is the wall's upper left half.
  const Data tail = fracts({0}) + counted("");
  Node node = brushed({.subgroup = "upper"});
  node.more += GENERATE_COPY(chunk("FGRP", words({1}) + padded("UPPER") + words({1})),
                             chunk("FGR2", words({1}) + padded("UPPER") + words({1, 0}) + tail),
                             chunk("FGR3", words({1}) + padded("UPPER") + words({1}) + longs({0}) + tail),
                             chunk("FGR4", longs({1}) + padded("UPPER") + longs({1, 0}) + tail));
  CHECK(probe(ambientCell({node}), 10, 30) == kRed);
  CHECK(probe(ambientCell({node}), 30, 10) == kBase);
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Brushes, "A numbered sequence shows a picture a frame, and repeats") {
  for (const int k : {1, 2, 3})
    put(fmt::format("film.000{}", k), ilbmFile(2, 2, [&](int, int) { return grey(50 * k); }));
  const Data file = ambientCell({brushed({.file = "DH0:film", .lastInSequence = 3})});
  CHECK(probe(file, 10, 10, {"--frame-count", "5", "--frames", "3"}) == Near{150});
  CHECK(probe(file, 10, 10, {"--frame-count", "5", "--frames", "5"}) == Near{100});

  // A FIL3 bar stretches it once over its length.
  Node actor = brushed({.file = "DH0:film", .lastInSequence = 3});
  actor.bright = true;
  put("wall", objectFile({actor}));
  const Data project = stagingFile(9, writers::actor("A", objectBar({4, 9}, "wall")));
  for (const auto& [frame, level] : {std::pair{"4", 50.0F}, {"5", 50.0F}, {"6", 100.0F}, {"9", 150.0F}})
    CHECK(probe(project, 10, 10, {"--frames", frame}) == Near{level});
}

TEST_CASE_METHOD(Brushes, "Each map type") {
  const Globals sky{.ambient = grey(255), .horizon = {0, 0, 200}, .zenith = {0, 0, 200}};
  const Node sun = sunAt({18000, -24000, 0});  // cos = 0.8
  const auto halves = [&](const Data& file, Near left, Near right) {
    CHECK(probe(file, 10, 10) == left);
    CHECK(probe(file, 30, 10) == right);
  };
  SECTION("reflect") { halves(cell({mapped(1, grey(51))}, sky), {80, 80, 120}, kBase); }
  SECTION("filter") { halves(cell({mapped(2, {0, 51, 255})}, sky), {100, 80, 200}, kBase); }
  SECTION("specular") { halves(cell({mapped(5, {100, 0, 0}), sun}), {160, 80, 80}, {80}); }
  SECTION("brightness") { halves(cell({mapped(10, {153, 0, 0})}), {60}, {0}); }
  SECTION("ambient") { halves(cell({mapped(12, {255, 51, 0})}), {100, 20, 0}, {0}); }
  SECTION("hardness") {
    Node node = mapped(6, grey(12));
    node.specular = 100;
    halves(cell({node, sun}), {121}, {160});  // 80 + 100 x 0.8^4, and 80 + 100 x 0.8
  }
  SECTION("shininess") {
    Node node = mapped(9, grey(255));
    node.filter = grey(255);
    node.index = 2;
    halves(cell({node}, sky), {100, 100, 122.2F}, {0, 0, 200});
  }
  SECTION("index") {
    Node node = mapped(11, grey(200));  // 3, so that a quarter is reflected
    node.filter = grey(255);
    node.shininess = 255;
    halves(cell({node}, sky), {100, 100, 150}, kBase);
  }
  SECTION("roughness") {
    const Picture picture = render(cell({mapped(7, grey(255)), sunAt({0, -30000, 0})}));
    const auto darkest = [&](int x) {
      return std::min({picture.at(x, 4).r, picture.at(x, 8).r, picture.at(x, 12).r, picture.at(x, 16).r});
    };
    CHECK(darkest(38) < 99);
    CHECK(darkest(51) == 100);
  }
  SECTION("altitude") {
    // Rising by 20 over 40 tilts the normal to (-1, -2, 0) / 2.236, whose cosine to the sun is 0.447.
    put("ramp", ilbmFile(256, 256, [](int x, int) { return grey(x); }));
    const Data file = cell({brushed({.file = "ramp", .type = 3, .size = {40, 20, 40}}), sun});
    CHECK(probe(file, 20, 20) == Near{44.7F});
    CHECK(probe(file, 60, 20) == Near{80});
  }
  SECTION("environment") {
    // The wall mirrors towards the upper left of the globe, however the brush is turned.
    Node node = brushed({.type = 4, .angles = GENERATE(Vec3{}, Vec3{30, 0, 160})});
    node.reflect = grey(102);
    CHECK(centre(cell({node}, sky), {"--camera=50,-100,-50", "--look-at=0,0,0"}) == Near{162, 60, 60});
  }
  SECTION("fog length") {
    put("half", ilbmFile(16, 16, [](int x, int) { return grey(x < 8 ? 255 : 0); }));
    const Node fog{.dialect = kImagine,
                   .mesh = box({-50, 0, -50}, {50, 20, 50}),
                   .colour = grey(200),
                   .more = chunk("FOGL", fracts({1000})) +
                           brush({.file = "half", .type = 8, .size = splat(40), .fogLow = 40, .fogHigh = 100})};
    halves(cell({fog}), {36.3F}, {78.7F});  // 200 (1 - exp(-20 / 100)), and the same for 40
    const Node solid = brushed({.file = "half", .type = 8, .fogLow = 40, .fogHigh = 100});
    halves(ambientCell({solid}), kBase, kBase);
  }
}

TEST_CASE_METHOD(Brushes, "A filter map changes the shadow") {
  put("half", ilbmFile(16, 16, [](int x, int) { return x < 8 ? Rgba8{255, 102, 0} : Rgba8{}; }));
  Node window = wall({}, -200, kImagine);
  window.more = brush({.file = "half", .type = 2, .size = splat(40)});
  const Data file = cell({wall(), window, sunAt({0, -30000, 0}, 255, true)});
  CHECK(probe(file, 10, 10) == Near{255, 102, 0});
  CHECK(probe(file, 30, 10) == Near{0});
}

TEST_CASE_METHOD(Brushes, "A Turbo Silver brush comes from the cell's BRSH, also into an external object") {
  Node node = wall();
  node.size = {40, 1, 40};
  node.more = chunk("SURF", bytes({5, 3, 0, 0, 0}));
  put("wall", objectFile({node}));
  CHECK(probe(ambientCell({node}, slot("BRSH", 3, "DF0:card")), 10, 30) == kRed);
  CHECK(probe(ambientCell({external("wall", {-50, 0, 0})}, slot("BRSH", 3, "DF0:card")), -20, 10) == kYellow);
  node.more = chunk("SURF", bytes({5, 3, 3, 0, 0}));
  node.position.y = 20;
  CHECK(probe(ambientCell({node}, slot("BRSH", 3, "DF0:card")), -20, -20) == kBlue);
  CHECK(probe(ambientCell({node}, slot("BRSH", 3, "DF0:card")), -0.1F, 20, {"--look", "period"}) == kRed);
}

TEST_CASE_METHOD(Brushes, "A stencil's holes let the view, light and reflections through") {
  put("half", ilbmFile(16, 16, [](int x, int) { return grey(x < 8 ? 255 : 0); }));
  const auto stencil = [](float y) {
    return Node{.shape = kStencil, .position = {0, y, 0}, .size = {40, 0, 40}, .colour = {0, 255, 0}, .bright = true};
  };
  const Globals globals{.horizon = {0, 0, 255}, .zenith = {0, 0, 255}, .more = slot("STNC", 0, "half")};
  Node mirror = wall();
  mirror.reflect = grey(255);
  for (const Data& file : {cell({stencil(0)}, globals), cell({mirror, stencil(-200)}, globals)}) {
    CHECK(probe(file, 10, 10) == kGreen);
    CHECK(probe(file, 30, 10) == kBlue);
  }
  const Data lit = cell({wall(), stencil(-200), sunAt({0, -30000, 0}, 255, true)}, globals);
  CHECK(probe(lit, 10, 10) == Near{0});
  CHECK(probe(lit, 30, 10) == Near{255});
}

TEST_CASE_METHOD(Brushes, "The clean look filters a brush, and the period look only blends its texels") {
  CHECK(probe(ambientCell({brushed({})}), 20, 30) == Near{127.5F, 127.5F, 0});
  CHECK(probe(ambientCell({brushed({})}), 20, 30, {"--look", "period"}) == Near{127.5F, 127.5F, 0, 9});
  const Picture far = render(ambientCell({brushed({.flags = kRepeat, .size = {0.13F, 1, 0.13F}})}));
  CHECK(std::all_of(far.pixels.begin(), far.pixels.end(), [](Rgba8 p) { return p == Near{127.5F, 127.5F, 64, 2}; }));
}

TEST_CASE_METHOD(Brushes, "A missing or damaged brush is a warning") {
  CHECK(probe(ambientCell({brushed({.file = "DH0:gone"})}), 10, 30) == kBase);
  CHECK_THAT(messages, Contains("DH0:gone") && Contains(root.string()));
  put("broken", contentsOf(path("card")).substr(0, 30));
  CHECK(probe(ambientCell({brushed({.file = "broken"})}), 10, 30) == kBase);
  CHECK_THAT(messages, Contains("broken") && Contains("BMHD"));
}

TEST_CASE_METHOD(Brushes, "A picture is decoded once, under whatever names it is used") {
  const Scene scene = pose(ambientCell({brushed({.file = "DH0:card"}), brushed({.file = "C:\\PICS\\CARD"})}));
  const auto picture = [&](int k) {
    return std::get<Brush>(scene.objects[k].material.layers.at(0).source).reel->at(1);
  };
  CHECK(picture(0) == picture(1));
}

}  // namespace
}  // namespace reimagine::test
