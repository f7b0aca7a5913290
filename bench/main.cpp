// reimagine-bench RUNS [PAIRS]: races Reimagine against POV-Ray in the current folder, and prints Markdown tables.
#include <fmt/format.h>
#include <tbb/task_arena.h>

#include <cstdio>

#include "bench/floor.h"
#include "bench/runs.h"
#include "bench/scenes.h"
#include "tracer/renderer.h"

namespace reimagine::bench {
namespace {

constexpr const char *kLarge = "1920x1400", *kMedium = "640x466", *kSmall = "320x200";
constexpr int kFrames = 200;

/// One scene for both programs.
struct Pair {
  Path cell, pov;
};

template <class... Args>
void line(fmt::format_string<Args...> format, Args&&... args) {
  fmt::print("{}\n", fmt::format(format, std::forward<Args>(args)...));
  std::fflush(stdout);
}

void heading(std::string_view title, const std::vector<std::string>& columns) {
  line("\n## {}\n\n| {} |\n|{}|", title, fmt::join(columns, " | "), fmt::join(Command(columns.size(), "---"), "|"));
}

Command plainRender(const Path& scene, const std::string& size) {
  return reimagineCommand(scene, size, "ours.png", {"--aa", "off"});
}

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

void printGrowth(const Path& meshes, const Path& animation, int runs) {
  heading("Growth", {"From", "To", "Time", "Peak memory"});
  const auto row = [runs](std::string_view fromAndTo, const Command& from, const Command& to) {
    const std::vector<Cost> costs = race(weighed({from, to}), runs);
    line("| {} | x {:.2f} | x {:.2f} |", fromAndTo, costs[1].seconds / costs[0].seconds,
         costs[1].megabytes / costs[0].megabytes);
  };
  const auto frames = [&](const std::string& size, int count) {
    return reimagineCommand(animation, size, "ours####.png", {"--frame-count", std::to_string(count)});
  };
  writeFile("fine.cel", knots(10));
  row("250,000 triangles | 2,500,000", plainRender(meshes, kLarge), plainRender("fine.cel", kLarge));
  row("1920x1400 | 6072x4427", plainRender(meshes, kLarge), plainRender(meshes, "6072x4427"));
  row("100 frames | 1,000", frames(kSmall, 100), frames(kSmall, 1000));
  const double whole = race({frames("960x700", kFrames)}, 1)[0].seconds;
  line("| tracing each of {} rigid frames alone | the whole run to PNG | x {:.2f} | |", kFrames,
       whole / tracingAlone(animation, kFrames, {}));
}

Pair makePair(const std::string& name, const writers::Data& cell) {
  Pair pair{name + ".cel", name + ".pov"};
  writeFile(pair.cell, cell);
  exportToPovray(pair.cell, pair.pov);
  return pair;
}

/// Copies, since POV-Ray may read only under the current folder.
std::vector<Pair> copyPairs(const Path& folder) {
  std::vector<Pair> pairs;
  makeFolder("given");
  for (Path file : listFiles(disk(), folder, false).files) {
    if (extensionOf(file) != "cel") continue;
    const Pair& pair = pairs.emplace_back(Pair{"given" / file.filename(), "given" / file.stem() += ".pov"});
    writeFile(pair.cell, readFile(file));
    writeFile(pair.pov, readFile(file.replace_extension(".pov")));
  }
  if (pairs.empty()) fail("{}: it holds no NAME.cel with a NAME.pov", folder.string());
  return pairs;
}

void runAll(int runs, const std::optional<Path>& given) {
  line("{}; {} threads; medians of {} runs", Renderer().describe(), tbb::this_task_arena::max_concurrency(), runs);
  if (given) {
    const std::vector<Pair> pairs = copyPairs(*given);
    raceStills("The given scenes", pairs, runs);
    return printDetails(pairs, runs);
  }
  const std::vector<Pair> pairs{makePair("few-spheres", fewSpheres()), makePair("many-spheres", manySpheres()),
                                makePair("triangles", knots(1)), makePair("room", room())};
  writeFile("carousel.cel", carousel());
  raceStills("The benchmark's own scenes", pairs, runs);
  raceAnimation("carousel.cel");
  printDetails({pairs[0], pairs[2]}, runs);
  printGrowth(pairs[2].cell, "carousel.cel", runs);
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
