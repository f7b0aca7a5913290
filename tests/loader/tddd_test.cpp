// The chunks of FORM TDDD that place things, and finding the files that they name.
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Data description(const Data& chunks) { return chunk("DESC", chunks) + chunk("TOBJ"); }

TEST_CASE_METHOD(Sandbox, "OBSV turns about Z, then X, then Y, and is 320 wide at its focal length") {
  const Camera camera = *pose(cellFile({.position = {1, 2, 3}, .angles = {30, 90, 90}, .focal = 160}, {})).camera;
  CHECK(camera.frame.origin == Near{1, 2, 3});
  CHECK(camera.frame.y == Near{-0.866F, 0, 0.5F});
  CHECK(camera.frame.z == Near{0, 1, 0});
  CHECK(camera.fieldOfView() == Approx(90));

  // At 64x48 and focal 320, a point 100 away at x = 25.8, z = 13.3 is in pixel (48.5, 15.5).
  const Data dot = ambientCell({Node{.shape = kSphere, .position = {25.78F, 0, 13.28F}, .size = splat(0.5F)}});
  CHECK(render(dot).at(48, 15) == Near{255});
  CHECK(render(dot, {"--size", "64x144", "--pixel-aspect", "3:1"}).at(48, 46) == Near{255});
}

TEST_CASE_METHOD(Sandbox, "OTRK aims the camera and keeps its roll") {
  const Globals globals{.position = {5, 0, 0}, .angles = {50, 90, 70}, .more = chunk("OTRK", padded("BALL"))};
  const Camera camera = *pose(cellFile(globals, {Node{.name = "ball", .position = {5, 30, 40}}})).camera;
  CHECK(camera.frame.y == Near{0, 0.6F, 0.8F});
  CHECK(camera.frame.z == Near{1, 0, 0});
  pose(cellFile(globals, {}));
  CHECK_THAT(messages, Contains("BALL"));
}

TEST_CASE_METHOD(Sandbox, "An empty INFO has the specification's defaults, and GLB0 overrides them") {
  const Scene plain = pose(form("TDDD", chunk("INFO")));
  CHECK(plain.camera->frame == translation({-100, -100, 100}));
  CHECK(plain.environment.edgeLevel == 30);
  CHECK(plain.environment.resolveDepth == 8);
  CHECK_FALSE(plain.environment.fade);

  const Environment set =
      pose(form("TDDD", chunk("INFO", chunk("GLB0", bytes({12, 9, 51, 0, 1, 100, 3, 1}))))).environment;
  CHECK(set.edgeLevel == 12);
  CHECK(set.sky.dither == Approx(0.2));
  CHECK(set.fade->colour * 255 == Near{80});
  CHECK(set.resolveDepth == 3);
  CHECK(set.sky.genlock);
  CHECK_THAT(messages, Contains("perturbance"));
}

TEST_CASE_METHOD(Sandbox, "Each dialect has its own default colour and intensity") {
  const Object silver =
      pose(objectFile({description(chunk("SHAP", words({0, 1})) + chunk("SPEC", bytes({0, 0})))})).objects[0];
  CHECK(silver.material.finish.colour * 255 == Near{240});
  CHECK(silver.lamp->intensity == Near{300});
  CHECK(silver.axes.size == Near{32});
  const Object imagine = pose(objectFile({description(chunk("SHAP", words({0, 1})))})).objects[0];
  CHECK(imagine.material.finish.colour * 255 == Near{255});
  CHECK(imagine.lamp->intensity == Near{255});
}

TEST_CASE_METHOD(Sandbox, "MTTR's table, and the index and dither bytes of PRP1") {
  const auto material = [&](const Data& more) { return pose(objectFile({Node{.more = more}})).objects[0].material; };
  const std::array expected{1.0, 1.33, 1.67, 2.0, 1.42};
  for (int type = 0; type < 5; ++type)
    CHECK(material(chunk("MTTR", bytes({type, 42}))).finish.index == Approx(expected[type]));
  const Material old = material(chunk("PRP1", bytes({51, 7, 0, 0, 150, 0, 1, 0})));
  CHECK(old.finish.index == Approx(2.5));
  CHECK(old.finish.exponent == 1.75F);
  CHECK(old.dither == Approx(0.2));
  CHECK(old.finish.brightness == 0);
}

TEST_CASE_METHOD(Sandbox, "Spheres, surfaces and grounds") {
  const Data ball = ambientCell({Node{.shape = kSphere, .position = {10, 0, 0}, .size = {20, 5, 5}}});
  CHECK(probe(ball, 10, 19.99F) == Near{255});
  CHECK(probe(ball, 10, 20.01F) == Near{0});
  const Bounds surface = boundsOf(
      pose(objectFile({Node{.shape = kSurface, .position = {1, 2, 3}, .angles = {0, 0, 90}, .size = {10, 20, 30}}})));
  CHECK(surface.low == Near{-19, 2, 3});  // Z size skews it along X
  CHECK(surface.high == Near{1, 42, 3});
  CHECK(boundsOf(pose(objectFile({Node{.shape = kSurface, .size = {10, 0, 30}}}))).high == Near{10, 0, 30});
  const Picture ground =
      render(ambientCell({Node{.shape = kGround, .position = {0, 0, -30000}, .angles = {40, 0, 0}}}));
  CHECK(ground.at(0, 23) == Near{0});
  CHECK(ground.at(63, 24) == Near{255});
}

TEST_CASE_METHOD(Sandbox, "Points are world coordinates, and per-face lists win, in 16 and 32 bits") {
  const bool wide = GENERATE(false, true);
  const auto list = [&](const char* narrow, const char* broad, const Data& two) {
    return wide ? chunk(broad, longs({2}) + two) : chunk(narrow, words({2}) + two);
  };
  const Data mesh = chunk("SHAP", words({2, 0})) + chunk("POSI", vec({500, 0, 0})) + geometry(wall().mesh, wide) +
                    chunk("COLR", bytes({0, 9, 9, 9}));
  const Data lists = list("CLST", "CLS2", bytes({200, 0, 0, 0, 200, 0})) +
                     list("RLST", "RLS2", bytes({51, 0, 0, 0, 0, 0})) +
                     list("TLST", "TLS2", bytes({0, 0, 0, 0, 102, 0}));
  CHECK(probe(ambientCell({description(mesh + lists)}), 50, -50) == Near{160, 0, 0});
  CHECK(probe(ambientCell({description(mesh + lists)}), -50, 50) == Near{0, 120, 0});
  CHECK(probe(ambientCell({description(mesh + chunk("CLST", words({0})))})) == Near{9});
}

TEST_CASE_METHOD(Sandbox, "DESC and TOBJ make a tree") {
  const Scene scene = pose(objectFile(
      {Node{.name = "A", .children = Data(Node{.name = "B", .children = Node{.name = "C"}}) + Data(Node{.name = "D"})},
       Node{.name = "E"}}));
  std::vector<int> parents(scene.objects.size());
  std::transform(scene.objects.begin(), scene.objects.end(), parents.begin(), [](const Object& o) { return o.parent; });
  CHECK(parents == std::vector{-1, 0, 1, 0, -1});
}

TEST_CASE_METHOD(Sandbox, "EXTR scales, turns and moves its file, which is loaded once") {
  put("box", objectFile({Node{.mesh = box({0, 0, 0}, {10, 20, 30})}}));
  const Bounds bounds = boundsOf(pose(cell({external("box", {100, 0, 5}, {0, 0, 90}, {2, 1, 1})})));
  CHECK(bounds.low == Near{80, 0, 5});
  CHECK(bounds.high == Near{100, 20, 35});
  const Scene twice = pose(cell({external("box"), external("DF0:BOX", {1, 0, 0})}));
  CHECK(twice.objects[0].mesh() == twice.objects[1].mesh());
}

TEST_CASE_METHOD(Sandbox, "Unknown chunks are skipped with one warning, and editor chunks with none") {
  const Data odd = chunk("WXYZ", "odd");
  CHECK(pose(objectFile({Node{.more = odd + odd + chunk("SIZE", vec({1, 2, 3}))}})).objects[0].axes.size ==
        Near{1, 2, 3});
  CHECK(messages == path("scene") + ": chunk WXYZ is not known, and is skipped\n");
  pose(objectFile({Node{.more = chunk("BBOX", padded("", 24)) + chunk("BBSG", padded("")) + chunk("SBSG", padded("")) +
                                chunk("DTOO", bytes({1, 2, 2, 2}))}}));
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sandbox, "Dead paths are found by their longest matching tail, in any case or encoding") {
  for (const char* name : {"home/ball", "home/Objects/BALL", "home/old/objects/ball", "home/B\xC4R",
                           "home/M\xC3\x9CHLE", "home/wu\xCC\x88rfel", "work/ball", "assets/IM/OBJ/ball"})
    put(name, "");
  FileFinder finder({.assets = {path("assets")}, .assigns = {{"work:", path("work")}}});
  const auto find = [&](const char* stored) {
    return finder.find(stored, path("home")).value_or("").lexically_relative(root).string();
  };
  CHECK(find("DF0:ball") == "home/ball");
  CHECK(find("DH1:Objects/ball") == "home/Objects/BALL");
  CHECK(find("DH1:Old/Objects/ball") == "home/old/objects/ball");
  CHECK(find("C:\\IM\\OBJ\\BALL") == "assets/IM/OBJ/ball");
  CHECK(find("WORK:Objects/ball") == "work/ball");
  CHECK(find("DH0:b\xC3\xA4r") == "home/B\xC4R");
  CHECK(find("DH0:m\xC3\xBChle") == "home/M\xC3\x9CHLE");
  CHECK(find("DH0:W\xC3\x9CRFEL") == "home/wu\xCC\x88rfel");
}

TEST_CASE_METHOD(Sandbox, "Among files of one name, an object is an object file that is not being loaded already") {
  put("objects/scene", objectFile({wall()}));
  put("a/scene", ilbmFile(1, 1, [](int, int) { return grey(0); }));
  CHECK(countTriangles(pose(cell({external("DH0:scene")}))) == 2);
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sandbox, "A missing file's warning says where the search went") {
  const Sandbox assets;
  render(cell({wall(), external("DH1:Objects/ball")}), {"--assets", assets.root});
  CHECK_THAT(messages, Contains("DH1:Objects/ball") && Contains(root.string()) && Contains(assets.root.string()));
  assets.put("objects/ball", objectFile({wall()}));
  render(ambientCell({external("DH1:Objects/ball")}), {"--assign", "dh1=" + assets.root.string()});
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sandbox, "States: axes, sizes, points and face lists") {
  Node node = wall(grey(100), 0, kImagine);
  const Data points = vec({0, 0, 0}) + vec({9, 0, 0}) + vec({9, 0, 7}) + vec({0, 0, 7});
  node.more =
      state("Moved", stateData(101, tform({5, 0, 0}, {64, 32, 32}))) +
      state("Small", stateData(102, points) + stateData(104, vec({1, 2, 3}))) +
      state("Painted", stateData(105, bytes({200, 200, 200, 0, 0, 0})) + stateData(106, bytes({51, 0, 0, 0, 0, 0})) +
                           stateData(107, bytes({0, 102, 0, 0, 0, 0})));
  const Data file = ambientCell({node});
  CHECK(boundsOf(pose(file, 1, {.state = "MOVED"})).high == Near{205, 0, 100});
  const Scene small = pose(file, 1, {.state = "small"});
  CHECK(boundsOf(small).high == Near{9, 0, 7});
  CHECK(small.objects[0].axes.size == Near{1, 2, 3});
  CHECK(probe(file, 50, -50, {"--state", "Painted"}) == Near{160, 120, 200});
  CHECK_THAT(attempt(file, {"--state", "Other"}).err, Contains("Moved, Painted, Small"));
}

TEST_CASE_METHOD(Sandbox, "States: the three versions of the attributes") {
  const Data first = bytes({51, 7, 0, 0, 50, 0, 1, 0}) + words({1 | 128, 0}) + vec({1, 2, 3}) + fracts({40}) +
                     bytes({0, 10, 20, 30, 0, 0, 0, 0, 0, 0, 0, 0, 0, 100, 0, 0});
  const Data second = first + fracts({25, 0.5}) + words({0x81, 0});
  const auto in = [&](int tag, const Data& body) {
    return pose(objectFile({Node{.more = state("S", stateData(tag, body))}}), 1, {.state = "S"}).objects[0];
  };
  const Object old = in(108, first);
  CHECK(old.material.finish.colour * 255 == Near{10, 20, 30});
  CHECK(old.material.finish.brightness == Approx(0.2));
  CHECK(old.material.fog.length == 40);
  CHECK(old.lamp->intensity == Near{1, 2, 3});
  CHECK(in(114, second).material.fog.hotness == 0.5F);
  const Material latest = in(115, second + fracts({0.25, 1})).material;
  CHECK(latest.fog.overdrive == 0.25F);
  CHECK(latest.finish.specular * 255 == Near{200, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "States: their own brushes and textures, old and new") {
  put("blue", ilbmFile(2, 2, [](int, int) { return Rgba8{0, 0, 200}; }));
  const Data axes = tform({}, splat(50)), names = padded("", 36), half = padded("") + fracts({0.5});
  const Data checks = axes + words({0, 0}) + parameters({20, 200, 0, 0}) + padded("", 16) + names,
             picture = axes + words({0, 0, 255, 0}) + names;
  const auto seen = [&](const char* name, int tag, const Data& body) {
    Node node = wall(grey(100), 0, kImagine);
    node.more = state("S", stateData(109, counted(name)) + stateData(tag, body));
    return probe(ambientCell({node}), 30, 10, {"--state", "S"});
  };
  CHECK(seen("checks", 111, checks) == Near{200, 0, 0});
  CHECK(seen("checks", 113, checks + half) == Near{150, 50, 50});
  CHECK(seen("blue", 110, picture) == Near{0, 0, 200});
  CHECK(seen("blue", 112, picture + half + fracts({0, 0})) == Near{50, 50, 150});
}

TEST_CASE_METHOD(Sandbox, "States: beside a PRP1, the first property is still the dither") {
  const Data properties = state("S", stateData(108, padded(bytes({51}), 44)));
  const Material material =
      pose(objectFile({Node{.more = chunk("PRP1", padded("", 8)) + properties}}), 1, {.state = "S"})
          .objects[0]
          .material;
  CHECK(material.finish.brightness == 0);
  CHECK(material.dither == Approx(0.2));
}

TEST_CASE_METHOD(Sandbox, "States: a layer that is flagged for children takes the place of the object's in them too") {
  const Data blue = tform({}, splat(50)) + words({1, 0}) + parameters({20, 0, 0, 200}) + padded("", 16 + 36);
  const Node parent{.more = texture({.file = "checks", .values = {20, 200, 0, 0}, .flags = 1}) +
                            state("S", stateData(109, counted("checks")) + stateData(111, blue)),
                    .children = Node{.children = wall(grey(100))}};
  CHECK(probe(ambientCell({parent}), 30, 10) == Near{200, 0, 0});
  CHECK(probe(ambientCell({parent}), 30, 10, {"--state", "S"}) == Near{0, 0, 200});
}

TEST_CASE_METHOD(Sandbox, "A tacked texture stretches with the points") {
  const auto points = [](float half) {
    return vec({-half, 0, -100}) + vec({half, 0, -100}) + vec({half, 0, 100}) + vec({-half, 0, 100});
  };
  const auto seen = [&](const char* tack) {
    Node node = wall(grey(100), 0, kImagine);
    node.more = texture({.file = "checks", .values = {20, 200, 0, 0}, .state = tack}) +
                state("REST", stateData(102, points(100))) + state("WIDE", stateData(102, points(200)));
    return probe(ambientCell({node}), 30, 10, {"--state", "WIDE"});
  };
  CHECK(seen("") == Near{200, 0, 0});
  CHECK(seen("REST") == Near{100});  // that point was at x = 15
}

}  // namespace
}  // namespace reimagine::test
