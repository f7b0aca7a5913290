// Failures around the program: of the disk, the system and the shell. Nothing may be lost, or pass for whole.
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>

#include "base/parallel.h"
#include "base/text.h"
#include "files/child_process.h"
#include "scenes/src/writers/playstation.h"
#include "tests/support/sandbox.h"

namespace {

/// The linker sends the program's calls here. When this counts down to 0, that call fails.
std::atomic<int> callsUntilFault = -1;
std::atomic<int> flushes = 0;

bool faultIsDue() {
  if (callsUntilFault.fetch_sub(1) != 0) return false;
  errno = ENOSPC;
  return true;
}

}  // namespace

extern "C" {
decltype(write) __real_write;
decltype(fsync) __real_fsync;
decltype(linkat) __real_linkat;
decltype(rename) __real_rename;
ssize_t __wrap_write(int file, const void* data, size_t size) {
  return faultIsDue() ? -1 : __real_write(file, data, size);
}
int __wrap_fsync(int file) { return ++flushes, faultIsDue() ? -1 : __real_fsync(file); }
int __wrap_linkat(int a, const char* from, int b, const char* to, int flags) {
  return faultIsDue() ? -1 : __real_linkat(a, from, b, to, flags);
}
int __wrap_rename(const char* from, const char* to) { return faultIsDue() ? -1 : __real_rename(from, to); }
}

namespace reimagine::test {
namespace {

struct Faults : Sandbox {
  const std::string ball =
      put("in/ball.cel", cell({Node{.shape = kSphere, .position = {9, 0, 0}}, sunAt({90, -200, 90})}));

  Arguments film(const std::string& output) const {
    return {"render",    ball, "--turntable", "--frame-count", "6", "--size", "160x100",
            "--threads", "4",  "-o",          path(output)};
  }

  std::map<Path, Data> contentsUnder(const std::string& folder) const {
    std::map<Path, Data> all;
    for (const Path& file : listFiles(path(folder), true)) all[file] = contentsOf(file);
    return all;
  }

  /// The real program, after `setUp` in a shell, and as nobody where `unprivileged` matters.
  ChildProcess::Outcome inShell(const std::string& setUp, const Arguments& arguments, bool unprivileged = false) const {
    ::chmod(root.c_str(), 0777);
    Arguments program{REIMAGINE_PROGRAM};
    if (unprivileged && ::geteuid() == 0) {
      std::filesystem::copy_file(REIMAGINE_PROGRAM, path("program"), std::filesystem::copy_options::skip_existing);
      program = {"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", path("program")};
    }
    return ChildProcess(Arguments{"bash", "-c", setUp + "; exec \"$@\"", "bash"} + program + arguments).finish();
  }
};

TEST_CASE_METHOD(Faults, "Whichever write fails, every file under a final name is that of a clean run") {
  for (const char* name : {"a", "b", "c"}) {
    put(fmt::format("in/{}.cel", name), ambientCell({wall(grey(name[0]))}));
    for (const int side : {0, 1})
      put(fmt::format("side{}/{}.iff", side, name),
          ilbmFile(600, 300, [&](int x, int y) { return grey(x * y + side); }));
  }
  const Arguments command =
      GENERATE_REF(film("out/s.##.png"), film("out/s.##.iff") + Arguments{"--mode", "ham6", "--size", "48x32"},
                   Arguments{"gallery", "in", "--size", "96x96", "--threads", "4", "-o", "out"},
                   Arguments{"compare", "side0", "side1", "--max-mean", "255", "--threads", "4", "--report", "out"});
  // The generator outlives this sandbox, so paths are put in afresh.
  Arguments here = command;
  if (here[0] == "render") here[1] = ball, here[10] = path("out") + "/" + Path(here[10]).filename().string();
  for (std::string& word : here) word = word == "in" || word == "out" || word.starts_with("side") ? path(word) : word;

  const auto attempt = [&](int callsBefore) {
    std::filesystem::remove_all(path("out"));
    makeFolder(path("out"));
    callsUntilFault = callsBefore;
    const Outcome outcome = run(here);
    return std::pair(outcome, callsUntilFault.exchange(-1) < 0);
  };
  REQUIRE(attempt(-1).first.status == 0);
  const auto clean = contentsUnder("out");
  int point = 0;
  for (;; ++point) {
    const auto [outcome, struck] = attempt(point);
    if (!struck) break;
    CAPTURE(here[0], point);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Contains("No space left"));
    for (const auto& [file, data] : contentsUnder("out")) CHECK((clean.contains(file) && data == clean.at(file)));
  }
  CHECK(point >= 4 * std::ssize(clean));
}

TEST_CASE_METHOD(Faults, "Twenty runs with a folder in one frame's way leave no corrupt frame") {
  const auto [name, mode] = GENERATE(table<std::string, std::string>({{"iff", "ham6"}, {"png", "24"}}));
  const Arguments command = film("out/s.##." + name) + Arguments{"--mode", mode, "--aa", "off"};
  makeFolder(path("out"));
  REQUIRE(run(command).status == 0);
  const auto clean = contentsUnder("out");
  for (int round = 0; round < 20; ++round) {
    std::filesystem::remove_all(path("out"));
    makeFolder(path("out/s.04." + name));
    CHECK(run(command).status == 2);
    for (const auto& [file, data] : contentsUnder("out")) CHECK((data == clean.at(file)));
  }
}

TEST_CASE("A parallel loop runs to its end although a sister task throws") {
  std::atomic<int> halfDone = 0;
  tbb::task_arena(4).execute([&] {
    CHECK_THROWS(parallelFor(8, [&](std::size_t outer) {
      if (outer == 0) ::usleep(2000), fail("on purpose");
      std::atomic<int> done = 0;
      parallelFor(200, [&](std::size_t) { ::usleep(50), ++done; });
      halfDone += done != 200;
    }));
  });
  CHECK(halfDone == 0);
}

TEST_CASE_METHOD(Faults, "Skipping existing frames renders the broken ones again, and warns of other sizes") {
  const std::string extension = GENERATE("png", "iff", "ppm", "jpg", "exr", "tga", "tif", "rgbn");
  const Arguments command = film("out/s.##." + extension) + Arguments{"--skip-existing"};
  makeFolder(path("out"));
  REQUIRE(run(command).status == 0);
  const auto clean = contentsUnder("out");
  put("out/s.02." + extension, "");
  const Data whole = contentsOf(path("out/s.03." + extension));
  put("out/s.03." + extension, whole.substr(0, whole.size() * 3 / 4));
  CHECK_THAT(run(command).out, Contains("2 frames") && Contains("4 already there"));
  CHECK((contentsUnder("out") == clean));
  CHECK_THAT(run(command + Arguments{"--size", "32x20"}).err, Contains("warning") && Contains("160x100"));
}

TEST_CASE_METHOD(Faults, "A video that is cut is rendered again") {
  const std::string name = GENERATE("a.mp4", "a.webm", "a.gif");
  const Arguments command = film(name) + Arguments{"--skip-existing"};
  REQUIRE(run(command).status == 0);
  CHECK_THAT(run(command).out, Contains("0 frames"));
  put(name, contentsOf(path(name)).substr(0, 900));
  CHECK_THAT(run(command).out, Contains("6 frames"));
}

TEST_CASE_METHOD(Faults, "No ray outside Embree's range reaches it, however a model is squashed or blown up") {
  const Data scale = GENERATE(shorts({4096, 2048, 4096, 0}), shorts({2048, 2048, 2048, 0}),
                              shorts({4096, 32000, 4096, 0}), shorts({32000, 32000, 32000, 0}));
  std::vector<Data> frames{todFrame(1, {createPacket(1), modelPacket(1, 1)})};
  for (int frame = 2; frame <= 160; ++frame) frames.push_back(todFrame(frame, {packet(1, 1, 5, scale)}));
  const Node cube{.mesh = box(splat(-9), splat(9)), .reflect = grey(99)},
      floor{.shape = kGround, .position = {0, 0, -20}, .reflect = grey(99)};
  makeFolder(path("out"));
  for (const Data& scene : {objectFile({cube}), cell({cube, floor, sunAt({9, -90, 90}, 255, true)})}) {
    CHECK(run({"render", put("scene", scene), "--tod", put("tod", todFile(frames)), "--size", "8x7", "-o",
               path("out/###.ppm")})
              .status == 0);
  }
  CHECK(contentsUnder("out").size() == 160);
}

TEST_CASE_METHOD(Faults, "With standard error closed, no warning lands in an output") {
  CHECK(inShell("exec 2>&-", {"export", sourceFile("scenes/still-life.imp"), "-o", path("c.pov")}).status == 0);
  CHECK_THAT(contentsOf(path("c.pov")), !Contains("warning"));
  CHECK(inShell("exec >&-", {"info", ball}).status == 2);
}

TEST_CASE_METHOD(Faults, "An output goes through a link, keeps its mode, is flushed, and respects a read-only file") {
  const auto renderTo = [&](const char* name) { return Arguments{"render", ball, "--size", "8x8", "-o", path(name)}; };
  ::chmod(put("real.png", "old").c_str(), 0600);
  std::filesystem::create_symlink("real.png", path("link.png"));
  flushes = 0;
  REQUIRE(run(renderTo("link.png")).status == 0);
  CHECK(flushes == 1);
  CHECK(std::filesystem::is_symlink(path("link.png")));
  CHECK(contentsOf(path("real.png")).starts_with("\x89PNG"));
  CHECK(std::filesystem::status(path("real.png")).permissions() == std::filesystem::perms{0600});

  ::chmod(put("kept.png", "old").c_str(), 0444);
  CHECK_THAT(inShell(":", renderTo("kept.png"), true).output, Contains("kept.png") && Contains("Permission denied"));
  CHECK(contentsOf(path("kept.png")) == "old");
}

TEST_CASE_METHOD(Faults, "Comparing folders fails on a subfolder that cannot be read") {
  for (const char* name : {"a/one.iff", "b/one.iff", "a/shut/two.iff"})
    put(name, ilbmFile(1, 1, [](int, int) { return grey(9); }));
  ::chmod(path("a/shut").c_str(), 0);
  const auto [status, output] = inShell(":", {"compare", path("a"), path("b")}, true);
  ::chmod(path("a/shut").c_str(), 0755);
  CHECK(status == 2);
  CHECK_THAT(output, Contains("a/shut") && Contains("Permission denied"));
}

TEST_CASE_METHOD(Faults, "A report never keeps an earlier run's verdict") {
  const auto picture = [&](const char* name, int level) {
    return put(name, ilbmFile(1, 1, [=](int, int) { return grey(level); }));
  };
  const auto junitFor = [&](const std::string& file) {
    run({"compare", file, picture("ok", 9), "--report", path("r")});
    return contentsOf(path("r/junit.xml"));
  };
  CHECK_THAT(junitFor(picture("same", 9)), Contains("failures=\"0\" errors=\"0\""));
  CHECK_THAT(junitFor(put("bad.png", "junk")), Contains("errors=\"1\""));
  CHECK_THAT(junitFor(picture("other", 20)), Contains("failures=\"1\"") && Contains("</failure>"));
}

TEST_CASE_METHOD(Faults, "A video is written although SIGCHLD is ignored") {
  CHECK(inShell("trap '' CHLD", film("a.mp4")).status == 0);
  CHECK(disk().isFile(path("a.mp4")));
}

TEST_CASE_METHOD(Faults, "One thread means one, in OpenImageIO and in ffmpeg too") {
  // They are counted from the first frame on, since OpenImageIO starts one as it loads, which is stopped at once.
  const auto [status, output] = inShell("\"$@\" & while [ ! -e " + shellWord(path("s.01.exr")) +
                                            " ]; do :; done; set -- /proc/$!/task/*; wait $! && echo threads $#; exit",
                                        film("s.##.exr") + Arguments{"--threads", "1", "--frame-count", "40"});
  CHECK_THAT(output, Contains("threads 1\n"));

  ::chmod(put("bin/ffmpeg", "#!/bin/sh\necho error \"$@\"\n").c_str(), 0755);
  CHECK_THAT(inShell("PATH=" + shellWord(path("bin")), film("a.mp4") + Arguments{"--threads", "1"}).output,
             Contains("-filter_threads 1") && Contains("-threads 1 -f mp4"));
}

#ifndef __SANITIZE_ADDRESS__  // which needs more address space than the limit leaves
TEST_CASE_METHOD(Faults, "Threads that cannot start are a clear error") {
  const auto [status, output] = inShell("ulimit -v 1000000", {"render", sourceFile("scenes/room/room.cel"), "--size",
                                                              "4000x3000", "--threads", "256", "-o", path("a.png")});
  CHECK(status == 2);
  CHECK_THAT(output, Contains("reimagine: error:") && Contains("--threads"));
}
#endif

TEST_CASE_METHOD(Faults, "An output that cannot work is refused before the scene is even read") {
  CHECK_THAT(run({"render", "no such scene", "-o", path(Data(256, 'x') + ".png")}).err, Contains("File name too long"));
  CHECK_THAT(run({"render", "no such scene", "--size", "20000x2", "-o", path("h.webm")}).err, Contains("16384"));
}

TEST_CASE_METHOD(Faults, "The Slurm script shares out all frames of an array with a step, and refuses a ragged one") {
  const auto task = [&](int id, int last, int step) {
    const std::string variables = fmt::format(
        "PATH={}:$PATH SLURM_CPUS_PER_TASK=1 SLURM_ARRAY_TASK_COUNT=4 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX={} "
        "SLURM_ARRAY_TASK_STEP={} SLURM_ARRAY_TASK_ID={}",
        shellWord(Path(REIMAGINE_PROGRAM).parent_path().string()), last, step, id);
    return inShell(
               fmt::format("shift; {} bash {} \"$@\"; exit", variables, shellWord(sourceFile("docs/render.sbatch"))),
               {ball, "--frame-count", "9", "--size", "4x4", "-o", path("out/##.ppm")})
        .status;
  };
  makeFolder(path("out"));
  for (const int id : {1, 3, 5, 7}) CHECK(task(id, 7, 2) == 0);
  CHECK(contentsUnder("out").size() == 9);
  CHECK(task(1, 9, 1) == 2);
}

}  // namespace
}  // namespace reimagine::test
