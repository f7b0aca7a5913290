// Real files made by other people. REIMAGINE_CORPUS names their folder.
#include "tests/support/gallery.h"

namespace reimagine::test {
namespace {

TEST_CASE_METHOD(Sandbox, "The chair and every valid real 3D2 are framed and lit") {
  const std::string models = corpusFile("3d2");
  if (models.empty()) return;
  std::vector<Path> files = listFiles(models, true);
  std::erase_if(files, [](const Path& file) { return !contentsOf(file).starts_with("\x3D\x02"); });
  files.emplace_back(corpusFile("tddd/chair.iob"));
  CHECK(files.size() > 90);
  for (const Path& file : files) {
    const Picture picture = renderPath(file, {"--size", "96x70", "--aa", "2"});
    Bounds seen;
    int brightest = 0;
    for (int k = 0; k < 96 * 70; ++k) {
      const int y = k / 96, level = contrast(picture.pixels[k], picture.pixels[0]);
      if (level > 0) seen.add({static_cast<float>(k % 96) / 95, static_cast<float>(y) / 69, 0.5F});
      brightest = std::max(brightest, level);
    }
    CAPTURE(file);
    CHECK((smallest(seen.low) > 0 && largest(seen.high) < 1));
    CHECK(largest(seen.extent()) > 0.6F);
    CHECK(brightest > 90);
  }
}

TEST_CASE_METHOD(Sandbox, "The real hand ends as a fist or open, where an independent player puts it") {
  const std::string folder = corpusFile("playstation/hand/");
  if (folder.empty()) return;
  const auto end = [&](const char* tod) {
    return boundsOf(pose(contentsOf(folder + "TE.TMD"), 101, {.tods = {folder + "JAANKEN.TOD", folder + tod}}));
  };
  CHECK(end("N_G.TOD").low == Near{-2397, -979, -691, 1});
  CHECK(end("N_G.TOD").high == Near{42, 324, 1648, 1});
  CHECK(end("N_P.TOD").low == Near{-3808, -403, -691, 1});
  CHECK(end("N_P.TOD").high == Near{42, 324, 2633, 1});
}

TEST_CASE("The real car, oden and cubes find all their textures") {
  const std::string file = corpusFile(
      GENERATE("playstation/car/GIULIETA.TMD", "playstation/oden/ODEN.TMD", "playstation/cubes/CUBE4GT.TMD"));
  if (!file.empty()) CHECK(run({"info", file, "--strict"}).status == 0);
}

TEST_CASE_METHOD(Sandbox, "Three real files are refused with their cause, and the gallery accounts for every file") {
  const std::string corpus = corpusFile("");
  if (corpus.empty()) return;
  for (const auto& [name, cause] : {std::pair{"3d2/GOURAUD/ORBISH3.3D2", "$3D05"},
                                    {"3d2/A.TMP", "not a scene or model"},
                                    {"playstation/odd/temp1.tmd", "cut short"}}) {
    const Outcome outcome = run({"render", corpus + name, "-o", path("out.png")});
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Contains(cause));
  }
  REQUIRE(run({"gallery", corpus, "-o", root, "--size", "16x12"}).status == 0);
  const GalleryPage page(root);
  const std::multiset<std::string> shown = page.files();
  const std::vector<Path> loose = listFiles(corpus, true);
  for (const Path& file : loose) CHECK(shown.count(file.lexically_relative(corpus)) == 1);
  const Listing all = listFiles(inputTree(), corpus, true);
  CHECK(shown.size() == all.files.size() + all.archives.size());
  CHECK(page["3d2/GOURAUD/ORBISH3.3D2"].contains("failure"));
  CHECK(page["3d2/A.TMP"]["kind"] == "other");
  CHECK(page["playstation/hand/N_G.TOD"].contains("strip"));
  CHECK(page["playstation/car/GIULIETA.TMD"]["uses"].size() > 1);
}

}  // namespace
}  // namespace reimagine::test
