// Archives and floppies in the commands.
#include "tests/support/archives.h"

#include <nlohmann/json.hpp>

#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

struct Rescue : Sandbox {
  /// The bytes of a small render, for which every file was found and whole.
  Data rendered(const std::string& input, const Arguments& more = {}) {
    renderPath(input, Arguments{"--size", "32x24"} + more);
    CHECK_THAT(messages, !Contains("not found") && !Contains("without it\n"));
    return contentsOf(path("out.ppm"));
  }

  static Members filesOf(const Path& project) {
    Members members;
    for (const Path& file : listFiles(project, true))
      members[file.lexically_relative(project.parent_path())] = contentsOf(file);
    return members;
  }

  void checkEveryWrapping(const Path& project, const Arguments& frame) {
    const Data expected = rendered(project, frame);
    Members members = filesOf(project);
    CHECK((rendered(put("lha", lhaFile(members)), frame) == expected));
    CHECK((rendered(put("ofs", amigaFloppy("Work", members, 0)), frame) == expected));
    CHECK((rendered(put("ffs", amigaFloppy("Work", members, 1)), frame) == expected));
    for (auto& [name, data] : members) data = powerPacked(data);
    const std::string zip = put("zip", zipFile({{"disks/one", amigaFloppy("Work", members)}}));
    CHECK((rendered(zip, frame) == expected));
    CHECK((rendered(zip + "/disks/one/" + project.filename().string(), frame) == expected));
  }

  Rgba8 middleOf(const std::string& input, const Arguments& more = {}) {
    return renderPath(input, Arguments{"--size", "1x1", "--strict"} + more).pixels[0];
  }
};

TEST_CASE_METHOD(Rescue, "The real smoke project renders alike from its archive, from floppies, and packed in both") {
  const std::string project = corpusFile("imagine/smoke.imp");
  if (project.empty()) return;
  const Arguments frame{"--frames", "20"};
  CHECK((rendered(corpusFile("imagine/archives/SMOKE.LZH"), frame) == rendered(project, frame)));
  checkEveryWrapping(project, frame);
}

TEST_CASE_METHOD(Rescue, "A sample project renders alike from an archive, from floppies, and packed in both") {
  checkEveryWrapping(sourceFile("scenes/still-life.imp"), {"--frames", "1"});
}

TEST_CASE_METHOD(Rescue, "An archive with several scenes lists them, and one with none says so") {
  const std::string two =
      put("two", zipFile({{"a b", cell({wall()})}, {"c/d", cell({})}, {"o", objectFile({wall()})}}));
  const Outcome outcome = run({"render", two, "-o", path("out.png")});
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.err, Contains("2 scenes") && Contains("'" + two + "/a b'") && Contains(two + "/c/d"));
  CHECK_THAT(attempt(zipFile({{"letter", "Dear Impulse"}})).err, Contains("holds no scene"));
  CHECK_THAT(run({"render", two + "/gone", "-o", path("out.png")}).err, Contains(two + "/gone: the archive has no"));
}

TEST_CASE_METHOD(Rescue, "Numbered cells in an archive are one animation") {
  const Members cells{{"film/cell.1", ambientCell({wall(grey(50))})}, {"film/cell.2", ambientCell({wall(grey(90))})}};
  CHECK(middleOf(put("film", lhaFile(cells)), {"--frames", "2"}) == grey(90));
}

TEST_CASE_METHOD(Rescue, "A floppy's volume name is an assign") {
  const auto wallOf = [](int level) { return Members{{"wood", objectFile({wall(grey(level))})}}; };
  const Data scene = ambientCell({external("TEXTURES:Wood")});
  Members own = wallOf(10);
  own["Cells/scene"] = scene;
  const std::string home = put("home", amigaFloppy("Scenes", own));
  put("box/1", amigaFloppy("Other", wallOf(20)));
  put("box/2", amigaFloppy("Textures", wallOf(30)));
  CHECK(middleOf(home) == grey(10));
  CHECK(middleOf(home, {"--assets", path("box")}) == grey(30));
  CHECK(middleOf(home, {"--assets", path("box/2")}) == grey(30));
  CHECK(middleOf(home, {"--assets", path("box"), "--assign", "Textures=" + path("box/1")}) == grey(20));
  CHECK(middleOf(home, {"--replace", "wood=" + path("box/1/wood")}) == grey(20));
  CHECK(middleOf(put("loose/scene", scene), {"--assets", path("box")}) == grey(30));
}

TEST_CASE_METHOD(Rescue, "Info lists a floppy, with its damage") {
  const std::string floppy =
      put("disk", amigaFloppy("Work", {{"a", cell({wall()})}, {"b", cell({})}, {"c", "PP20 and so on"}}));
  const Outcome outcome = run({"info", floppy});
  CHECK(outcome.status == 0);
  CHECK_THAT(outcome.out, Contains("Volume     Work") && Contains("TDDD     a") && Contains("Scenes     2") &&
                              Contains(floppy + "/c: it is packed with PowerPacker"));
  CHECK(run({"info", floppy, "--strict"}).status == 2);

  const auto one = nlohmann::json::parse(run({"info", put("one", zipFile({{"a", cell({wall()})}})), "--json"}).out);
  CHECK(one["archive"]["kind"] == "ZIP");
  CHECK(one["triangles"] == 2);
}

TEST_CASE_METHOD(Rescue, "Convert, compare and gallery read inside archives, and none is overwritten") {
  const Data picture = ilbmFile(4, 4, [](int x, int) { return grey(60 * x); });
  const Data archive = lhaFile({{"pic", powerPacked(picture)}, {"scene", cell({wall()})}});
  const std::string lha = put("lha.png", archive);
  REQUIRE(run({"convert", lha + "/pic", path("pic.ppm")}).status == 0);
  CHECK(parsePpm(contentsOf(path("pic.ppm"))).at(2, 0) == grey(120));
  put("plain/pic", picture);
  CHECK(run({"compare", path("plain"), lha}).status == 0);
  REQUIRE(run({"gallery", lha, "-o", path("gallery"), "--size", "16x12"}).status == 0);
  CHECK_THAT(contentsOf(path("gallery/index.html")), Contains("scene"));
  CHECK_THAT(run({"render", lha, "-o", lha}).err, Contains("never overwritten"));
  CHECK_THAT(run({"convert", lha + "/pic", lha}).err, Contains("never overwritten"));
  CHECK((contentsOf(lha) == archive));
}

}  // namespace
}  // namespace reimagine::test
