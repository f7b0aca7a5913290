// Rescued files: oddities, damage, foreign formats, limits and paths that lead astray.
#include <sys/stat.h>

#include "scenes/src/writers/cad3d.h"
#include "scenes/src/writers/playstation.h"
#include "scenes/src/writers/staging.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

Data withSize(Data file, long change) { return file.replace(4, 4, longs({std::ssize(file) - 8 + change})); }

Node ball(const Data& more = "") { return {.name = "BALL", .shape = kSphere, .size = splat(20), .more = more}; }

TEST_CASE_METHOD(Sandbox, "Harmless oddities give the same picture, and no warning") {
  const Node panel{.shape = kSurface, .position = {10, -30, 0}, .size = {20, 0, 20}};
  const auto scene = [&](const Data& first, const Data& last) { return cell({first, sunAt({50, -200, 90}), last}); };
  Node cube{.mesh = box({-40, -9, -9}, {-25, 9, 9})};
  const Data clean = scene(Data(ball()) + Data(cube), panel), tree = panel;
  const Picture expected = render(clean);
  const auto same = [&](const Data& file) { return largestError(render(file, {"--strict"}), expected) == 0; };

  CHECK(same(clean + Data(300, '\0')));
  CHECK(same(clean + Data(100, '\x1A')));
  for (const long change : {-8, -4, -1, 1, 4, 8}) CHECK(same(withSize(clean, change)));
  const Data odd = form("TDDD", clean.substr(12) + chunk("ANNO", "odd"));
  CHECK(same(odd.substr(0, odd.size() - 1)));
  CHECK(same(
      scene(Data(ball(chunk("SIZE", vec(splat(20)) + "spare") + chunk("NAME", Data("BALL\0junk\x1B[2Jxxxxx", 18)))) +
                Data(cube),
            panel)));
  CHECK(same(scene(Data(ball()) + Data(cube), tree.substr(0, tree.size() - 8))));
  Node skewed = panel;
  skewed.more = chunk("AXIS", vec({1.002F, 0, 0}) + vec({0, 0.997F, 0}) + vec({0, 0, 1.001F}));
  CHECK(same(scene(Data(ball()) + Data(cube), skewed)));
  cube.mesh.triangles.insert(cube.mesh.triangles.end(), {{0, 0, 1}, {2, 2, 2}});
  CHECK(same(scene(Data(ball()) + Data(cube), panel)));
  CHECK(largestError(renderPath(put("SCENE.JPG", clean)), expected) == 0);
}

TEST_CASE_METHOD(Sandbox, "Damage costs only what it touches, and its warning gives file, chunk and offset") {
  const Data whole = ambientCell({ball(), wall(grey(100), 50)});
  const auto expectDamage = [&](const Data& file, const std::string& id) {
    CHECK(probe(file) == Near{255});
    CHECK_THAT(messages, Contains(fmt::format("{}: {} chunk at byte {}", path("scene"), id, file.rfind(id))));
    std::filesystem::remove(path("out.ppm"));
    CHECK(attempt(file, {"--strict"}).status == 2);
    CHECK(files() == Arguments{"scene"});
  };
  const auto patched = [&](const char* id, std::size_t offset, const Data& with) {
    return Data(whole).replace(whole.rfind(id) + 8 + offset, with.size(), with);
  };
  expectDamage(whole.substr(0, whole.rfind("PNTS") + 20), "PNTS");
  expectDamage(patched("FACE", 2, words({999})), "FACE");
  expectDamage(patched("PNTS", 0, words({60000})), "PNTS");
  expectDamage(patched("CLST", 0, words({1})), "CLST");
  CHECK(probe(patched("FACE", 2, words({999})), -50, 50) == Near{100});

  const Outcome nothingLeft = attempt(whole.substr(0, 130));
  CHECK(nothingLeft.status == 2);
  CHECK_THAT(nothingLeft.err, Contains("nothing in it is whole"));
}

TEST_CASE_METHOD(Sandbox, "Every reader survives every cut of a sample, and says so") {
  const Data tmd = tmdFile(
      {{{{0, 0, 0}, {9, 0, 0}, {0, 9, 0}}, {{0, 0, -1}}, {primitive(2, 0x20, ints({255}) + shorts({0, 0, 1, 2}))}}});
  const Data ilbm = ilbmFile(9, 9, [](int x, int y) { return grey(x * y); });
  REQUIRE(run({"convert", put("in", ilbm), path("in.rgbn")}).status +
              run({"convert", path("in"), path("in.rgb8")}).status ==
          0);
  const std::string cut = path("cut"), model = put("model", tmd);
  const Arguments scene{"info", cut}, picture{"convert", cut, path("out.ppm")};
  const std::vector<std::pair<Data, Arguments>> samples{
      {cell({wall()}), scene},
      {stagingFile(2, actor("A", lightBar({1, 2}, {}, 1) + positionBar({1, 2}, {}))), scene},
      {cad3dFile({.lights = {{{7}}}}, {cad3dObject("A", wall().mesh, 7)}), scene},
      {tmd, scene},
      {todFile({todFrame(0, {modelPacket(1, 1)}), todFrame(1, {movePacket(1, {})})}), {"info", model, "--tod", cut}},
      {timFile(2, timBlock(0, 0, 2, 2, shorts({1, 2, 3, 4}))), picture},
      {ilbm, picture},
      {contentsOf(path("in.rgbn")), picture},
      {contentsOf(path("in.rgb8")), picture}};
  for (const auto& sample : samples) {
    for (std::size_t size = 12; size + 2 < sample.first.size(); size += 7) {
      put("cut", sample.first.substr(0, size));
      const Outcome outcome = run(sample.second + Arguments{"--strict"});
      CAPTURE(sample.first.substr(0, 12), size, outcome.err);
      REQUIRE(outcome.status == 2);
      REQUIRE_THAT(outcome.err, Contains(cut));
    }
  }
}

TEST_CASE_METHOD(Sandbox, "A packed or foreign file is named, with what to do") {
  const auto [start, what, remedy] =
      GENERATE(table<Data, const char*, const char*>({{"PP20", "PowerPacker", "unpack"},
                                                      {"XPKF", "XPK", "unpack"},
                                                      {"\x20\x11-lh5-", "no scene", "damaged"},
                                                      {"LZX", "LZX", "extract"},
                                                      {"DOS\1", "top folder", "cut short"},
                                                      {form("LWOB", ""), "LightWave", "convert"},
                                                      {form("ILBM", ""), "picture", "reimagine convert"},
                                                      {"\x89PNG", "picture", "reimagine convert"},
                                                      {todFile({todFrame(0, {})}), "TOD", "--tod"}}));
  const Outcome outcome = attempt(padded(start, 64));
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, Contains(path("scene")) && Contains(what) && Contains(remedy));
}

TEST_CASE_METHOD(Sandbox, "Past a limit, a file is refused") {
  const auto refused = [&](const Data& file, const Arguments& more = {}) {
    const Outcome outcome = attempt(file, more);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Contains("past the limit"));
  };
  const auto times = [](const Data& data, int count) {
    Data all;
    while (count-- > 0) all += data;
    return all;
  };
  SECTION("nesting") { refused(objectFile({times(chunk("DESC"), 1000)})); }
  SECTION("lights") { refused(objectFile({times(sunAt({}), 1100)})); }
  SECTION("layers") { refused(objectFile({ball(times(texture({.file = "checks"}), 70))})); }
  SECTION("blobs") { refused(objectFile({times(ball(chunk("BLB2", padded("", 10))), 2100)})); }
  SECTION("EXTR depth") {
    for (int k = 0; k < 30; ++k) put(std::to_string(k), objectFile({external(std::to_string(k + 1))}));
    refused(cell({external("0")}));
  }
  SECTION("EXTR fan-out") {
    put("0", objectFile({Node{.mesh = torus(9, 3)}}));
    for (int k = 1; k < 9; ++k) put(std::to_string(k), objectFile({times(external(std::to_string(k - 1)), 30)}));
    refused(cell({external("8")}));
  }
  SECTION("particles") {
    put("many", objectFile({times(ball(), 200)}));
    refused(
        objectFile({Node{.mesh = torus(9, 3), .more = chunk("PAR2", longs({9, 0})) + chunk("PTFN", counted("many"))}}));
  }
  SECTION("frames") {
    refused(cell({ball()}), {"--tod", put("tod", todFile({todFrame(0, {}), todFrame(4000000000, {})}))});
  }
  SECTION("picture size") { refused(cell({ball()}), {"--size", "30000x30000"}); }
}

TEST_CASE_METHOD(Sandbox, "A count that the file cannot back allocates nothing") {
  pose(objectFile({ball(chunk("PNT2", longs({0xFFFFFFFF})) + chunk("PTH3", longs({0xFFFFFFFF})) +
                        chunk("FGR4", longs({0xFFFFFFFF}) + padded("")))}));
  CHECK_THAT(messages, Contains("4294967295 entries but holds only 0"));
  CHECK(attempt(ints({0x41, 0, 0x7FFFFFFF})).status == 2);
  const Data huge = chunk("BMHD", words({16000, 16000, 0, 0}) + bytes({24, 0, 1, 0}) + padded("", 8)) +
                    chunk("BODY", bytes({129, 0}));
  CHECK_THAT(run({"convert", put("huge", form("ILBM", huge)), path("out.png")}).err, Contains("0 of 16000 rows"));
}

TEST_CASE_METHOD(Sandbox, "Files that include themselves, and endless mirrors, come to an end") {
  put("other", objectFile({external("scene"), external("other"),
                           ball(chunk("PAR2", longs({9, 0})) + chunk("PTFN", counted("other")))}));
  CHECK(pose(cell({external("other"), external("scene")})).objects.size() == 1);
  CHECK_THAT(messages, Contains("includes itself"));

  std::vector<Data> nested{sunAt({0, -200, 200}, 255, true)};
  for (const float radius : {150.0F, 40.0F, 30.0F, 20.0F, 10.0F}) {
    nested.push_back(
        Node{.shape = kSphere, .size = splat(radius), .reflect = grey(255), .filter = grey(255), .index = 1.5});
  }
  const Outcome outcome = attempt(cell(nested, {.resolveDepth = 255}), {"--aa", "off", "--stats"});
  CHECK_THAT(outcome.out, Contains(fmt::format("432 camera, {} secondary", 432 * 256)));
}

TEST_CASE_METHOD(Sandbox, "A path in a scene reaches no device, no pipe and nothing outside") {
  const Sandbox outside;
  const std::string secret = outside.put("secret", objectFile({ball()}));
  REQUIRE(::mkfifo(path("pipe").c_str(), 0600) == 0);
  std::filesystem::create_symlink(secret, path("link"));
  std::filesystem::create_directory_symlink(outside.root, path("door"));
  std::filesystem::create_symlink("/dev/zero", path("zero"));
  for (const std::string& stored : Arguments{secret, "../" + outside.root.filename().string() + "/secret", "link",
                                             "door/secret", "pipe", "zero", "/dev/zero"}) {
    CAPTURE(stored);
    messages.clear();
    CHECK(pose(cell({external(stored)})).objects.empty());
    CHECK_THAT(messages, Contains("not found"));
  }
  CHECK_THAT(run({"info", path("pipe")}).err, Contains("not a regular file"));
}

TEST_CASE_METHOD(Sandbox, "Control characters in names never reach the terminal") {
  const std::string file = put("a\x1B[2J", cell({Node{.name = "\x1B]0;x\a\x9B"}, external("\x1B[31m")}));
  for (const Arguments& arguments : {Arguments{"info", file},
                                     {"info", file, "--json"},
                                     {"info", file + "\x1B"},
                                     {"render", file, "--size", "\x1B"}}) {
    const Outcome outcome = run(arguments);
    CHECK((outcome.out + outcome.err).find_first_of("\x1B\a\x9B") == std::string::npos);
    CHECK_THAT(outcome.out + outcome.err, Contains("x1b"));
  }
}

}  // namespace
}  // namespace reimagine::test
