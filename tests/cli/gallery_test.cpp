// gallery. What its page does is tested in tests/pages.
#include "tests/support/gallery.h"

#include "files/child_process.h"
#include "scenes/src/writers/staging.h"
#include "tests/support/archives.h"

namespace reimagine::test {
namespace {

struct Browsing : Sandbox {
  static Data swatch(int level, int width = 8) {
    return ilbmFile(width, 6, [=](int, int) { return grey(level); });
  }

  /// The wall moves away in four frames.
  void putProject(const std::string& folder) const {
    put(folder + "/wall", objectFile({wall(grey(255), 0, kImagine)}));
    put(folder + "/staging", stagingFile(4, actor("WALL", objectBar({1, 4}, "DH0:wall") + positionBar({1, 1}, {}) +
                                                              positionBar({2, 4}, {300, 0, 0}))));
  }

  GalleryPage browse(const Arguments& more = {}) {
    const Outcome outcome = run(Arguments{"gallery", path("disk"), "-o", path("out"), "--size", "16x12"} + more);
    CAPTURE(outcome.err);
    REQUIRE(outcome.status == 0);
    messages = outcome.err + outcome.out;
    return GalleryPage(path("out"));
  }

  /// The entries whose thumbnails a further run writes.
  Arguments redone(const Arguments& more = {}) {
    const auto longAgo = std::filesystem::last_write_time(root) - std::chrono::hours(24);
    for (const Path& file : listFiles(path("out/thumbnails"), false)) std::filesystem::last_write_time(file, longAgo);
    Arguments paths;
    for (const nlohmann::json& entry : browse(more).entries) {
      if (entry.contains("thumbnail") && std::filesystem::last_write_time(output(entry["thumbnail"])) != longAgo)
        paths.push_back(entry["path"]);
    }
    return paths;
  }

  Path output(const nlohmann::json& name) const { return root / "out" / name.get<std::string>(); }
};

TEST_CASE_METHOD(Browsing, "A gallery finds scenes by content, and a bad file stops nothing") {
  put("disk/deep/<b>&\"x", cell({Node{.name = "<i>\xE4", .shape = kSphere, .bright = true}, external("gone")}));
  put("disk/cut", objectFile({wall()}).substr(0, 60));
  put("disk/a picture", swatch(9).substr(0, 30));
  put("disk/packed", "PP20 and so on");
  put("disk/letter", "Dear Impulse");
  REQUIRE(run({"gallery", path("disk"), "-o", path("out")}).status == 0);
  const GalleryPage page(path("out"));
  CHECK_THAT(page["deep/<b>&\"x"].dump(), Contains("<i>\xC3\xA4") && Contains("was not found"));
  CHECK(page["deep/<b>&\"x"]["missing"][0][1] == "gone");
  CHECK_THAT(page["cut"].value("failure", ""), Contains("nothing in it is whole"));
  CHECK_THAT(page["packed"].value("failure", ""), Contains("PowerPacker"));
  CHECK(page["a picture"].contains("failure"));
  CHECK(page["letter"] == nlohmann::json{{"path", "letter"}, {"kind", "other"}});
  CHECK_THAT(page.text, !Contains("<b>") && !Contains("<i>"));
  CHECK(readAnyPicture(path("out/thumbnails/0002.png")).at(160, 117) == grey(255));
}

TEST_CASE_METHOD(Browsing, "A gallery accounts for every file once, and links what uses what") {
  putProject("disk/film.imp");
  for (const char* name : {"shot.0001", "shot.0002", "shot.0003", "brick1", "brick2"})
    put(Path("disk") / name, swatch(9));
  put("disk/two.adf", amigaFloppy("Two", {{"notes", "text"}, {"set/cell", cell({external("Work:film.imp/wall")})}}));
  const GalleryPage page = browse();
  CHECK(page.files() == std::multiset<std::string>{"brick1", "brick2", "film.imp/staging", "film.imp/wall", "shot.0001",
                                                   "shot.0002", "shot.0003", "two.adf", "two.adf/notes",
                                                   "two.adf/set/cell"});
  CHECK_THAT(messages, Contains("10 files: 8 shown, 0 that could not be, 2 of other kinds"));
  CHECK(page["film.imp"]["frames"] == 4);
  CHECK(page["shot.####"]["frames"] == 3);
  CHECK(page["brick1"]["kind"] == "picture");
  CHECK(page["two.adf"]["volume"] == "Two");
  CHECK(page.entries[page["two.adf/set/cell"]["uses"][0].get<int>()]["path"] == "film.imp/wall");
  CHECK_THAT(page["two.adf/set/cell"].value("command", ""), Contains("--assets " + path("disk")));
}

TEST_CASE_METHOD(Browsing, "In a gallery stories, animations and models with a TOD move, in a bounded strip") {
  for (const Path name : {"train.cel", "windmill.3d2", "windmill.tod"})
    put("disk" / name, contentsOf(sourceFile("scenes" / name)));
  REQUIRE(run({"render", path("disk/train.cel"), "--frame-count", "50", "--size", "16x8", "--pixel-aspect", "1:2", "-o",
               path("disk/film.anim")})
              .status == 0);
  const GalleryPage page = browse();
  for (const nlohmann::json& entry : page.entries) {
    CAPTURE(entry["path"]);
    REQUIRE(entry["strip"]["frames"] == 24);
    const Picture strip = readAnyPicture(output(entry["strip"]["file"]));
    const std::size_t frame = strip.pixels.size() / 24;
    CHECK_FALSE(std::equal(strip.pixels.data(), &strip.pixels[frame], &strip.pixels[7 * frame]));
  }
  CHECK(page["film.anim"]["frames"] == 50);
  CHECK(page["film.anim"]["large"]["shape"] == 1);
  CHECK(readAnyPicture(output(page["film.anim"]["thumbnail"])).width == 12);
}

TEST_CASE_METHOD(Browsing, "The commands of a gallery run as they stand, whatever the names") {
  putProject("disk/it's $HOME.imp");
  put("disk/-\xE4\n'", cell({wall()}));
  put("disk/-\xC3\xA4\n'", swatch(1));
  put("disk/shot.001", swatch(1));
  put("disk/shot.002", swatch(2));
  for (const nlohmann::json& entry : browse().entries) {
    const std::string command = entry["command"];
    const std::string script =
        fmt::format("cd '{}'; reimagine() {{ '{}' \"$@\"; }}; {}{}", root.string(), REIMAGINE_PROGRAM, command,
                    command.starts_with("reimagine render") ? " --size 16x12" : "");
    CAPTURE(command);
    CHECK(ChildProcess({"bash", "-c", script}).finish().status == 0);
  }
}

TEST_CASE_METHOD(Browsing, "Then and now renders each original's frame in its size and mode") {
  putProject("disk/film.imp");
  const std::string folder = GENERATE("disk/film.imp/take.pix/pic.", "disk/FILM.pix/pic.", "disk/film.");
  for (const char* frame : {"1", "3"}) {
    REQUIRE(run({"render", path("disk/film.imp"), "--frames", frame, "--size", "40x20", "--pixel-aspect", "1:2",
                 "--mode", "ham6", "-o", path("then.iff")})
                .status == 0);
    put(fmt::format("{}000{}", folder, frame), contentsOf(path("then.iff")));
  }
  put(folder + "0004", swatch(200));
  put(folder + "0009", swatch(200));
  const nlohmann::json pairs = browse()["film.imp"]["pairs"];
  REQUIRE(pairs.size() == 3);
  CHECK(pairs[1]["frame"] == 3);
  CHECK(pairs[1]["mode"] == "40x20, HAM6");
  CHECK(pairs[1]["psnr"].is_null());
  CHECK(pairs[2]["psnr"].get<double>() ==
        Approx(psnr(readAnyPicture(output(pairs[2]["now"])), readAnyPicture(output(pairs[2]["then"]["file"])))));
}

TEST_CASE_METHOD(Browsing, "A picture with a scene's name is its original, unless it is its brush") {
  put("disk/plain.cel", ambientCell({wall(grey(100))}));
  put("disk/Plain.iff", swatch(110));
  Node painted = wall(grey(255), 0, kImagine);
  painted.more = brush({.file = "wood.iff"});
  put("disk/wood.iob", objectFile({painted}));
  put("disk/wood.iff", swatch(110));
  const GalleryPage page = browse();
  CHECK(page["plain.cel"]["pairs"].size() == 1);
  CHECK_FALSE(page["wood.iob"].contains("pairs"));
}

TEST_CASE_METHOD(Browsing, "A second gallery renders only what has changed") {
  put("disk/alone", cell({wall()}));
  put("disk/user", cell({external("DF0:parts/part"), external("later")}));
  put("disk/z/part", objectFile({wall()}));
  const Data first = browse().text;
  CHECK(redone().empty());
  CHECK((contentsOf(path("out/index.html")) == first));
  CHECK_THAT(messages, Contains("was not found") && Contains("3 unchanged"));

  put("disk/z/part", objectFile({wall(), wall()}));
  CHECK(redone() == Arguments{"user", "z/part"});
  put("disk/a/later", objectFile({wall()}));
  CHECK(redone() == Arguments{"a/later", "user"});
  put("disk/parts/part", objectFile({wall()}));
  CHECK(redone() == Arguments{"parts/part", "user"});
  put("disk/alone.iff", swatch(1));
  CHECK(redone() == Arguments{"alone", "alone.iff"});
  put("out/previews/0001-large.png", "cut");
  CHECK(redone() == Arguments{"alone"});
  put("out/gallery.jsonl", "{\"id\":[[" + contentsOf(path("out/gallery.jsonl")));
  CHECK(redone() == Arguments{"a/later"});
  CHECK(redone({"--size", "20x12"}).size() == 6);
}

TEST_CASE_METHOD(Browsing, "In a gallery a TMD is rendered again when a TIM turns up beside it") {
  const std::string car = corpusFile("playstation/car/");
  if (car.empty()) return;
  put("disk/car", contentsOf(car + "GIULIETA.TMD"));
  put("disk/other", cell({wall()}));
  CHECK(browse()["car"].contains("missing"));
  put("disk/body", contentsOf(car + "GIULI_BD.TIM"));
  CHECK(redone() == Arguments{"body", "car"});
}

TEST_CASE_METHOD(Browsing, "A gallery removes its own stale pictures and nothing else") {
  put("disk/a", cell({wall()}));
  put("disk/b", cell({wall()}));
  browse();
  put("out/thumbnails/0003.png", "mine");
  put("out/previews/0002-large.png", "mine too");
  std::filesystem::remove(path("disk/b"));
  browse();
  CHECK(files() == Arguments{"disk/a", "out/gallery.jsonl", "out/index.html", "out/previews/0001-large.png",
                             "out/previews/0002-large.png", "out/thumbnails/0001.png", "out/thumbnails/0003.png"});
}

TEST_CASE_METHOD(Browsing, "A slow file is listed as slow, and is tried again only with more time") {
  put("disk/a", cell({wall()}));
  CHECK(browse({"--time-limit", "0.000001"})["a"].contains("slow"));
  CHECK_THAT(messages, Contains("1 too slow") && Contains("--time-limit"));
  browse({"--time-limit", "0.000001"});
  CHECK_THAT(messages, Contains("1 unchanged"));
  CHECK(browse()["a"].contains("large"));
}

TEST_CASE_METHOD(Browsing, "A gallery does not show itself, and overwrites no scene") {
  put("disk/a", cell({wall()}));
  const std::string folder = path(GENERATE("disk", "disk/view"));
  for (int round = 0; round < 2; ++round) {
    REQUIRE(run({"gallery", path("disk"), "-o", folder, "--size", "16x12"}).status == 0);
    CHECK(GalleryPage(folder).entries.size() == 1);
  }
  put(folder + "/index.html", cell({wall()}));
  CHECK_THAT(run({"gallery", path("disk"), "-o", folder}).err, Contains("never overwritten"));
}

TEST_CASE_METHOD(Browsing, "The gallery of a floppy goes to a folder of its own") {
  put("disk.adf", amigaFloppy("Work", {{"scene", cell({wall()})}}));
  put("disk-gallery/index.html", "mine");
  for (int round = 0; round < 2; ++round)
    runTool({"env", "-C", root, REIMAGINE_PROGRAM, "gallery", "disk.adf", "--size", "16x12"});
  CHECK(contentsOf(path("disk-gallery/index.html")) == "mine");
  CHECK(GalleryPage(path("disk-gallery-2"))["scene"]["command"] == "reimagine render disk.adf/scene -o scene.png");
  CHECK_FALSE(disk().isFolder(path("disk-gallery-3")));
}

}  // namespace
}  // namespace reimagine::test
