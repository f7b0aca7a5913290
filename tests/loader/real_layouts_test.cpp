// Where files that Imagine wrote differ from the descriptions, on files of our own in the same layout.
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

constexpr Frames kOne{1, 1};

Data squarePoints(float half) {
  return vec({-half, 0, -half}) + vec({half, 0, -half}) + vec({half, 0, half}) + vec({-half, 0, half});
}

TEST_CASE_METHOD(Sandbox, "FIL3's two layouts are told apart by content, also where both fit the size") {
  // In the described layout, the 19th byte of these names reads as their length. So does the D of DOWN in the real one.
  const std::string file = GENERATE(std::string("box"), std::string(43, '/') + "/box", std::string(64, 'x') + "/box");
  put("box", objectFile({Node{.mesh = box({}, {1, 1, 1}), .more = state("DOWN", stateAxes({0, 0, -5}))}}));
  const Data numbers = fracts({0, 0, 1, 1});
  for (const Data& names : {padded("DOWN") + pstr(file), padded(Data("DOWN\0junk", 9)) + counted(file),
                            counted(file) + padded("DOWN"), pstr(file) + padded("DOWN")}) {
    CHECK(boundsOf(pose(stagingFile(1, actor("A", bar("FIL3", kOne, numbers + names))))).high == Near{1, 1, -4});
    CHECK(messages.empty());
  }
}

TEST_CASE_METHOD(Sandbox, "A bar's flags are read from either byte, and LIT2 casts shadows by bit 4 alone") {
  const auto lamp = [&](int first, int second) {
    const Data light = chunk("LIT2", bytes({first, second}) + words({1, 1}) + vec(splat(255)) + longs({0}));
    const Lamp read = *pose(stagingFile(1, actor("A", light))).objects[0].lamp;
    return std::array{read.parallel, read.shadows, read.softShadows};
  };
  CHECK(lamp(0x11, 0) == std::array{false, true, false});
  CHECK(lamp(0, 0x11) == std::array{false, true, false});
  CHECK(lamp(0x82, 0) == std::array{true, false, false});
  CHECK(lamp(0x11, 1) == std::array{false, true, true});
  CHECK(lamp(1, 0x91) == std::array{false, true, true});
}

TEST_CASE_METHOD(Sandbox, "A project's paths start from the folder above it, which is not searched") {
  put("Things/BOX.OBJ", objectFile({Node{.mesh = box({}, {1, 1, 1})}}));
  const auto messagesFor = [&](const char* file) {
    put("film.imp/staging", stagingFile(1, actor("A", objectBar(kOne, file))));
    return run({"info", path("film.imp")}).err;
  };
  CHECK(messagesFor("things\\box.obj").empty());
  CHECK_THAT(messagesFor("box.obj"), Contains("was not found"));
}

TEST_CASE_METHOD(Sandbox, "A state's axes are relative to the parent, and its points are in its own axes") {
  Node hand = wall(grey(255), 0, kImagine);
  hand.position = {-150, 0, 0};
  hand.more = state("SMALL", stateAxes({-150, 0, -150}, {90, 0, 0}) + stateData(102, squarePoints(5)));
  const Node arm{.dialect = kImagine,
                 .position = {0, 0, 150},
                 .more = state("UP", stateAxes({0, 0, 200}, {0, 0, 90})),
                 .children = hand};
  const Bounds small = boundsOf(pose(objectFile({arm}), 1, {.state = "SMALL"}));
  CHECK(messages.empty());
  CHECK(small.low == Near{-155, -5, 0});
  CHECK(small.high == Near{-145, 5, 0});
  // A child that lacks the state goes with its parent.
  CHECK(named(pose(objectFile({arm}), 1, {.state = "UP"}), "WALL").position() == Near{0, -150, 50});
}

TEST_CASE_METHOD(Sandbox, "A state whose axes have a size is in the world, as described") {
  Node node = wall(grey(255), 0, kImagine);
  node.more = state("S", stateData(101, tform({70, 0, 0}, splat(32))) + stateData(102, squarePoints(5)));
  CHECK(boundsOf(pose(objectFile({Node{.position = {9, 9, 9}, .children = node}}), 1, {.state = "S"})).high ==
        Near{5, 0, 5});
}

TEST_CASE_METHOD(Sandbox, "FGR3 may end after its particle size, and a particle type is in the first half") {
  Node node = wall();
  node.more = chunk("FGR3", words({1}) + padded("G") + words({1, 4, 77}) + fracts({0}));
  CHECK(countTriangles(pose(objectFile({node}))) == 1 + 12);
  CHECK(messages.empty());
  node.more = chunk("PAR2", words({3, 9}) + fracts({0}));
  CHECK(countTriangles(pose(objectFile({node}))) == 2 * 8);
}

TEST_CASE_METHOD(Sandbox, "SHAP has a bright bit, and the shape word says whether a path is closed") {
  Node bright = wall(grey(200));
  bright.lamp = 0x8000;
  CHECK(probe(cell({bright})) == Near{200});

  const auto end = [&](int shape, bool closedKnots) {
    put("way", objectFile({Node{.dialect = kImagine,
                                .shape = shape,
                                .more = writers::path({{{0, 0, 0}, {}}, {{0, 90, 0}, {}}}, closedKnots)}}));
    const Frames all{1, 5};
    const Scene scene = pose(
        stagingFile(5, actor("WAY", objectBar(all, "way")) + actor("A", bar("AXIS", all) + pathBar(all, "WAY"))), 5);
    CHECK(messages.empty());
    return named(scene, "A").position();
  };
  CHECK(end(0x1002, false) == Near{0, 90, 0});
  CHECK(end(0x3002, false) == Near{0, 0, 0});
  CHECK(end(2, true) == Near{0, 0, 0});
}

TEST_CASE_METHOD(Sandbox, "A replacement stands in for a file, and the warning offers near names") {
  put("Metal Map-3", ilbmFile(2, 2, [](int, int) { return Rgba8{0, 200, 0}; }));
  put("Metal Map-4", "no picture");
  Node node = wall(grey(100), 0, kImagine);
  node.more = brush({.file = "Ram Disk:Metal Map-2"});
  CHECK(probe(ambientCell({node}), 10, 10) == Near{100});
  CHECK_THAT(messages, Contains("--replace 'Metal Map-2=" + path("Metal Map-3") + "'") && !Contains("Map-4"));

  const std::string name = GENERATE("metal map-2", "Ram Disk:Metal Map-2");
  CHECK(probe(ambientCell({node}), 10, 10, {"--replace", name + "=" + path("Metal Map-3")}) == Near{0, 200, 0});
  CHECK(messages.empty());
  probe(ambientCell({wall()}), 0, 0, {"--replace", "other=" + path("Metal Map-3")});
  CHECK_THAT(messages, Contains("--replace other does nothing"));
  CHECK(attempt(ambientCell({node}), {"--replace", "a=" + path("gone")}).status == 2);
}

TEST_CASE_METHOD(Sandbox, "The samples of release 47dae12 load with the same objects, lights and motion") {
  runTool({"tar", "-xzf", sourceFile("tests/released/scenes-47dae12.tar.gz"), "-C", root});
  for (const Path& file : listFiles(path("scenes"), true)) {
    if (extensionOf(file) == "cel" || extensionOf(file) == "3d2" || file.filename() == "staging")
      renderPath(file, {"--strict"});
  }
  // Today's samples are the same projects in the real layout.
  for (const auto& [name, frame] : {std::pair{"spotlights.imp", "1"}, {"still-life.imp", "1"}, {"garden.imp", "33"}}) {
    const auto facts = [&, frame = frame](const std::string& project) {
      const std::string json = run({"info", project, "--json", "--frames", frame}).out;
      return json.substr(0, json.find("\"actors\""));
    };
    CHECK(facts(path("scenes/") + name) == facts(sourceFile("scenes/") + name));
    CHECK_THAT(facts(path("scenes/") + name), Contains("\"shadows\": \"hard\"") || Contains("\"shadows\": \"soft\""));
  }
}

}  // namespace
}  // namespace reimagine::test
