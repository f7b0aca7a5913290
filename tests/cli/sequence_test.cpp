// Frame sequences and videos.
#include <csignal>

#include <thread>

#include "files/child_process.h"
#include "scenes/src/writers/playstation.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {
namespace {

struct Sequences : Sandbox {
  Arguments train(const std::string& output, const char* size = "48x36", const char* count = "6") const {
    return {"render", sourceFile("scenes/train.cel"), "--frame-count", count, "--size", size, "-o", path(output)};
  }
};

TEST_CASE_METHOD(Sequences, "A frame has the same bytes alone, in a shard and in the whole run") {
  const Arguments input = GENERATE(
      Arguments{sourceFile("scenes/train.cel"), "--frame-count", "9"}, Arguments{sourceFile("scenes/garden.imp")},
      Arguments{sourceFile("scenes/windmill.3d2"), "--tod", sourceFile("scenes/windmill.tod")},
      Arguments{sourceFile("scenes/windmill.3d2"), "--turntable"});
  const auto renderTo = [&](const char* name, const Arguments& more) {
    REQUIRE(run(Arguments{"render", "--size", "48x36", "-o", path(name)} + input + more).status == 0);
  };
  renderTo("all.####.png", {"--frames", "1-7x2"});
  renderTo("shard.##.png", {"--frames", "1-7x2", "--shard", "2/2"});
  renderTo("alone.png", {"--frames", "7"});
  CHECK(files() == Arguments{"all.0001.png", "all.0003.png", "all.0005.png", "all.0007.png", "alone.png",
                             "shard.03.png", "shard.07.png"});
  const Data last = contentsOf(path("all.0007.png"));
  CHECK((last == contentsOf(path("alone.png")) && last == contentsOf(path("shard.07.png")) &&
         last != contentsOf(path("all.0005.png"))));
}

TEST_CASE_METHOD(Sequences, "A folder of numbered cells plays in natural order") {
  const Sandbox cells;
  for (const int number : {10, 2, 1}) cells.put(fmt::format("cell.{}", number), ambientCell({wall(grey(10 * number))}));
  cells.put("object1", objectFile({wall()}));
  CHECK(renderPath(cells.root, {"--frames", "2"}).pixels[0] == grey(20));
  CHECK(renderPath(cells.root, {"--frames", "3"}).pixels[0] == grey(100));
  CHECK(messages.empty());
}

TEST_CASE_METHOD(Sequences, "A ruined cell holds the frame before it, and a linked one counts") {
  const Sandbox cells;
  cells.put("cell.1", ambientCell({wall(grey(10))}));
  cells.put("cell.2", ambientCell({wall()}).substr(0, 130));
  std::filesystem::create_symlink(put("elsewhere", ambientCell({wall(grey(30))})), cells.path("cell.3"));
  CHECK(renderPath(cells.root, {"--frames", "2"}).pixels[0] == grey(10));
  CHECK_THAT(messages, Contains("cell.2") && Contains("neighbouring cell"));
  CHECK(renderPath(cells.root, {"--frames", "3"}).pixels[0] == grey(30));
}

TEST_CASE_METHOD(Sequences, "Frames that are not played, or not read, get a warning") {
  REQUIRE(run({"render", sourceFile("scenes/garden.imp"), "--frames", "1-2", "--size", "8x8", "-o", path("two.gif")})
              .status == 0);
  CHECK_THAT(run({"convert", path("two.gif"), path("one.png")}).err, Contains("only the first is read"));
  CHECK_THAT(run({"info", sourceFile("scenes/garden.imp"), "--tod", put("tod", todFile({todFrame(0, {})}))}).err,
             Contains("of its 60 frames are not played"));
}

TEST_CASE_METHOD(Sequences, "A turntable turns the model, or takes a cell's camera round it") {
  const std::vector<Data> balls{
      Node{.shape = kSphere, .position = {30, 0, 0}, .size = splat(5), .colour = {255, 0, 0}, .bright = true},
      Node{.shape = kSphere, .position = {-30, 0, 0}, .size = splat(5), .colour = {0, 0, 255}, .bright = true}};
  const Data file = GENERATE_COPY(objectFile(balls), cell(balls));
  CHECK(probe(file, 30, 0, {"--turntable", "--frame-count", "4", "--frames", "1"}) == Near{255, 0, 0});
  CHECK(centre(cell(balls), {"--turntable", "--frame-count", "4", "--frames", "2"}) == Near{0, 0, 255});
  CHECK(probe(objectFile(balls), 30, 0, {"--turntable", "--frame-count", "4", "--frames", "3"}) == Near{0, 0, 255});
}

TEST_CASE_METHOD(Sequences, "An automatic camera stays still and fits the whole motion") {
  const Node runner{.shape = kSphere, .size = splat(10), .bright = true, .more = chunk("STRY", story("WAY", 0))};
  const Data file = objectFile({runner, Node{.name = "WAY", .more = polyline({{-100, 0, 0}, {100, 0, 0}})}});
  const auto column = [&](const char* frame) {
    const Picture picture = render(file, {"--frame-count", "3", "--frames", frame});
    return (std::find(picture.pixels.begin(), picture.pixels.end(), grey(255)) - picture.pixels.begin()) %
           picture.width;
  };
  CHECK(column("1") == Approx(6).margin(3));
  CHECK(column("3") == Approx(56).margin(3));
}

TEST_CASE_METHOD(Sequences, "After Ctrl-C or a kill only whole frames exist, and --skip-existing finishes the rest") {
  const Arguments arguments = train("f.####.ppm", "80x60", "60");
  ChildProcess child(Arguments{REIMAGINE_PROGRAM} + arguments);
  while (!std::filesystem::exists(path("f.0002.ppm"))) std::this_thread::yield();
  child.signal(GENERATE(SIGINT, SIGKILL));
  child.finish();
  for (const std::string& name : files()) CHECK(contentsOf(path(name)).size() == 13 + 80 * 60 * 3);

  const Data leftAlone = "P6\n80 60\n255\n" + Data(80 * 60 * 3, 'x');
  put("f.0002.ppm", leftAlone);
  CHECK_THAT(run(arguments + Arguments{"--skip-existing"}).out, Contains("already there"));
  CHECK(std::filesystem::exists(path("f.0060.ppm")));
  CHECK((contentsOf(path("f.0002.ppm")) == leftAlone));
}

TEST_CASE_METHOD(Sequences, "A write that fails half way leaves the old file, and no other") {
  const std::string name = GENERATE("out.ppm", "out.gif", "out.mp4");
  put(name, "old");
  const ChildProcess::Outcome outcome =
      ChildProcess(Arguments{"prlimit", "--fsize=2000", REIMAGINE_PROGRAM} + train(name, "160x120", "1")).finish();
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.output, Contains(name));
  CHECK(files() == Arguments{name});
  CHECK(contentsOf(path(name)) == "old");
}

TEST_CASE_METHOD(Sequences, "A video holds every frame at the rate asked for, whatever its name") {
  const std::string name = std::string("-a b;$(x).") + GENERATE("gif", "mp4", "webm");
  REQUIRE(run(train(name, "49x37") + Arguments{"--fps", "10"}).status == 0);
  const std::string facts = runTool({"ffprobe", "-v", "error", "-count_frames", "-show_entries",
                                     "stream=nb_read_frames:format=duration", path(name)});
  CHECK_THAT(facts, Contains("nb_read_frames=6") && Contains("duration=0.60"));
}

TEST_CASE_METHOD(Sequences, "Without ffmpeg, the message says what to do") {
  const ChildProcess::Outcome outcome =
      ChildProcess(Arguments{"env", "PATH=" + root.string(), REIMAGINE_PROGRAM} + train("out.mp4")).finish();
  CHECK(outcome.status == 2);
  CHECK_THAT(outcome.output, Contains("needs ffmpeg") && Contains(".gif"));
  CHECK(files().empty());
}

}  // namespace
}  // namespace reimagine::test
