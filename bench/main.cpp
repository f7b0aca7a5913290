// reimagine-bench RUNS [PAIRS]: races Reimagine against POV-Ray in the current folder, and prints Markdown tables.
#include <tbb/task_arena.h>

#include <cstdio>
#include <cstring>

#include "bench/floor.h"
#include "bench/growth.h"
#include "bench/scenes.h"
#include "bench/table.h"
#include "tracer/renderer.h"

namespace reimagine::bench {
namespace {

/// One scene for both programs.
struct Pair {
  Path cell, pov;
};

std::vector<Command> bothRenders(const Pair& pair, const std::string& size) {
  return {plainRender(pair.cell, size), povrayCommand(pair.pov, size, "theirs.png")};
}

void printRace(const std::string& name, const Cost& ours, const Cost& theirs, double tracing, double floor,
               const std::string& psnr) {
  line("| {} | {:.3f} | {:.2f} | {:.1f} | {:.0f} | {:.0f} | {:.0f} | {:.3f} | {:.3f} | {} |", name, ours.seconds,
       theirs.seconds, theirs.seconds / ours.seconds, ours.megabytes, theirs.megabytes, ours.rays / tracing / 1e6,
       tracing, floor, psnr);
}

void raceStills(const std::string& title, const std::vector<Pair>& pairs, int runs) {
  heading(title + ", 1920x1400 to PNG without anti-aliasing",
          {"Scene", "Ours, s", "POV-Ray, s", "Ratio", "Ours, MB", "POV-Ray, MB", "Million rays/s", "Tracing, s",
           "Embree alone, s", "PSNR, dB (at 640x466)"});
  double logSum = 0;
  for (const Pair& pair : pairs) {
    const std::vector<Cost> costs = race(weighed(bothRenders(pair, kLarge)), runs);
    const double psnr = psnrBetween("ours.png", "theirs.png");
    race(bothRenders(pair, kMedium), 1);
    printRace(pair.cell.stem(), costs[0], costs[1], costs[0].traceSeconds,
              embreeAlone(pair.cell, 1, {.screen = {1920, 1400}, .samplesPerSide = 1}),
              fmt::format("{:.1f} ({:.1f})", psnr, psnrBetween("ours.png", "theirs.png")));
    logSum += std::log(costs[1].seconds / costs[0].seconds);
  }
  line("| geometric mean | | | {:.1f} | | | | | | |", std::exp(logSum / static_cast<double>(pairs.size())));
}

/// POV-Ray plays the exported frames in one process too. That takes minutes, so it runs once.
void raceAnimation(const Path& cell) {
  const std::string count = std::to_string(kFrames);
  for (int frame = 1; frame <= kFrames; ++frame) {
    exportToPovray(cell, fmt::format("frame{}.pov", frame),
                   {"--frame-count", count, "--frames", std::to_string(frame)});
  }
  writeFile("frames.pov", "#version 3.7;\n#include concat(\"frame\", str(frame_number, 0, 0), \".pov\")\n");
  const std::vector<Cost> costs =
      race(weighed({reimagineCommand(cell, kSmall, "ours###.png", {"--aa", "off", "--frame-count", count}),
                    povrayCommand("frames.pov", kSmall, "theirs.png", {"+KFF" + count})}),
           1);
  double worst = kInfinity;
  for (int frame = 1; frame <= kFrames; ++frame) {
    worst = std::min(worst, psnrBetween(fmt::format("ours{:03}.png", frame), fmt::format("theirs{:03}.png", frame)));
  }
  const Settings settings{.screen = {320, 200}, .samplesPerSide = 1};
  printRace(fmt::format("{}: {} frames of {}", cell.stem().string(), kFrames, kSmall), costs[0], costs[1],
            tracingAlone(cell, kFrames, settings), embreeAlone(cell, kFrames, settings),
            fmt::format("{:.1f} at worst", worst));
}

void printDetails(const std::vector<Pair>& pairs, int runs) {
  heading("Start-up, threads and anti-aliasing",
          {"Scene", "320x200, ms", "Share of POV-Ray's time", "Tracing speed, 2 threads to 1",
           "Adaptive against --aa 4, dB", "Share of its time"});
  for (const Pair& pair : pairs) {
    const auto large = [&](const Path& output, const Command& more) {
      return reimagineCommand(pair.cell, kLarge, output, more);
    };
    const std::vector<Cost> small = race(bothRenders(pair, kSmall), 3 * runs);
    const std::vector<Cost> threads = race(
        {large("ours.png", {"--aa", "off", "--threads", "1"}), large("ours.png", {"--aa", "off", "--threads", "2"})},
        10 * runs);
    const std::vector<Cost> smooth = race({large("adaptive.png", {}), large("full.png", {"--aa", "4"})}, runs);
    line("| {} | {:.1f} | {:.1f}% | {:.2f} | {:.1f} | {:.0f}% |", pair.cell.stem().string(), small[0].seconds * 1000,
         100 * small[0].seconds / small[1].seconds, threads[0].traceSeconds / threads[1].traceSeconds,
         psnrBetween("adaptive.png", "full.png"), 100 * smooth[0].seconds / smooth[1].seconds);
  }
}

Pair makePair(const std::string& name, const writers::Data& cell) {
  Pair pair{name + ".cel", name + ".pov"};
  writeFile(pair.cell, cell);
  exportToPovray(pair.cell, pair.pov);
  return pair;
}

/// `export` carries no brush, so POV-Ray is given the painted wall by hand.
Pair makeStudio() {
  Pair pair = makePair("studio", studio(false));
  writeStudio();
  runProgram({REIMAGINE_PROGRAM, "convert", "mural.iff", "mural.ppm"});
  const Bytes scene = readFile(pair.pov);
  writeFile(pair.pov, std::string(scene.begin(), scene.end()) + kMuralForPovray);
  return pair;
}

/// Default settings, against the program and the samples of another checkout.
void raceBaseline(const Path& checkout, int runs) {
  heading("Against " + checkout.filename().string() + ", on default settings",
          {"Scene", "Ours, s", "Its, s", "Ratio", "PSNR, dB"});
  const auto row = [&](const Path& scene, const std::string& size, const std::string& format) {
    const auto command = [&](const Path& program, const std::string& name) {
      return Command{program, "render", scene, "--size", size, "-o", name + format};
    };
    const auto costs =
        race({command(REIMAGINE_PROGRAM, "ours"), command(checkout / "build/reimagine", "theirs")}, runs);
    line("| {} at {} to {} | {:.2f} | {:.2f} | {:.1f} | {:.1f} |", scene.filename().string(), size, format,
         costs[0].seconds, costs[1].seconds, costs[1].seconds / costs[0].seconds,
         psnrBetween("ours" + format, "theirs" + format));
  };
  writeFile("fog.iob", fogCloud(500));
  const char* corpus = std::getenv("REIMAGINE_CORPUS");
  row(corpus ? Path(corpus) / "imagine/smoke.imp/psmoke.obj" : "fog.iob", "320x234", ".png");
  row(checkout / "scenes/still-life.imp", "1920x1080", ".png");
  if (disk().isFile("studio.cel")) row("studio.cel", "960x700", ".png");
  row(checkout / "scenes/garden.imp", "480x350", ".gif");
}

void raceOspray(const Path& peer, int runs) {
  heading("Against OSPRay: tracing alone, at 1920x1400", {"Scene", "Ours, s", "OSPRay, s", "Ratio", "PSNR, dB"});
  for (const auto& [name, rings] : {std::pair{"spheres", 0}, {"small meshes", 28}, {"large meshes", 320}}) {
    writeFile("matte.cel", matteScene(rings));
    const auto costs = race({plainRender("matte.cel", kLarge), {peer, "matte.cel", "theirs.png"}}, runs);
    line("| {} | {:.3f} | {:.3f} | {:.1f} | {:.1f} |", name, costs[0].traceSeconds, costs[1].traceSeconds,
         costs[1].traceSeconds / costs[0].traceSeconds, psnrBetween("ours.png", "theirs.png"));
  }
}

/// Copies, since POV-Ray may read only under the current folder.
std::vector<Pair> copyPairs(const Path& folder) {
  std::vector<Pair> pairs;
  for (const Path& file : listFiles(disk(), folder, false).files) {
    writeFile(file.filename(), readFile(file));
    if (extensionOf(file) == "cel") pairs.push_back({file.filename(), file.stem() += ".pov"});
  }
  if (pairs.empty()) fail("{}: it holds no NAME.cel with a NAME.pov", folder.string());
  return pairs;
}

void runAll(int runs, const std::optional<Path>& given) {
  line("{}; {} threads; medians of {} runs", Renderer().describe(), tbb::this_task_arena::max_concurrency(), runs);
  const auto wanted = [only = std::getenv("ONLY")](const char* part) { return !only || std::strstr(only, part); };
  const std::vector<Pair> pairs =
      given ? copyPairs(*given)
            : std::vector{makePair("few-spheres", fewSpheres()), makePair("many-spheres", manySpheres()),
                          makePair("triangles", knots(1)), makePair("room", room()), makeStudio()};
  writeFile("carousel.cel", carousel());
  if (wanted("stills")) raceStills(given ? "The given scenes" : "The benchmark's own scenes", pairs, runs);
  if (wanted("animation") && !given) raceAnimation("carousel.cel");
  if (wanted("details")) printDetails(given ? pairs : std::vector{pairs[0], pairs[2]}, runs);
  if (wanted("growth") && !given) printGrowth(pairs[2].cell, "carousel.cel", runs);
  if (wanted("features") && !given) printFeatureCosts(runs);
  if (const char* checkout = std::getenv("BASELINE"); checkout && wanted("baseline")) raceBaseline(checkout, runs);
  if (const char* peer = std::getenv("OSPRAY_PEER"); peer && wanted("ospray")) raceOspray(peer, runs);
}

}  // namespace
}  // namespace reimagine::bench

int main(int argc, char** argv) try {
  const int runs = argc > 1 ? std::atoi(argv[1]) : 0;
  if (runs < 1 || argc > 3) reimagine::fail("usage: [RUNS=N] bench/run [FOLDER]");
  reimagine::bench::runAll(runs, argc > 2 ? std::optional<reimagine::Path>(argv[2]) : std::nullopt);
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
