#include "bench/runs.h"

#include <fmt/format.h>
#include <tbb/task_arena.h>

#include <algorithm>

#include "base/stopwatch.h"
#include "files/child_process.h"
#include "image/compare/compare.h"
#include "image/picture_reader.h"

namespace reimagine::bench {
namespace {

Command joined(Command first, const Command& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// The number after the last line that starts with `label`; 0 if there is none.
double figureAfter(const std::string& output, const std::string& label) {
  const std::size_t at = output.rfind('\n' + label);
  return at == std::string::npos ? 0 : std::stod(output.substr(at + 1 + label.size()));
}

Cost runOnce(const Command& command) {
  const Stopwatch stopwatch;
  const auto [status, output] = ChildProcess(command).finish();
  const double seconds = stopwatch.seconds();
  if (status != 0) fail("{} failed:\n{}", fmt::join(command, " "), output);
  return {seconds, figureAfter(output, "peak ") / 1024, figureAfter(output, "trace "), figureAfter(output, "rays ")};
}

Cost medianOf(std::vector<Cost> costs) {
  Cost median;
  for (double Cost::*figure : {&Cost::seconds, &Cost::megabytes, &Cost::traceSeconds, &Cost::rays}) {
    std::sort(costs.begin(), costs.end(), [=](const Cost& a, const Cost& b) { return a.*figure < b.*figure; });
    median.*figure = (costs[costs.size() / 2].*figure + costs[(costs.size() - 1) / 2].*figure) / 2;
  }
  return median;
}

}  // namespace

std::vector<Cost> race(const std::vector<Command>& commands, int runs) {
  std::vector<std::vector<Cost>> costs(commands.size());
  for (int run = 0; run < runs; ++run) {
    for (std::size_t k = 0; k < commands.size(); ++k) costs[k].push_back(runOnce(commands[k]));
  }
  std::vector<Cost> medians(costs.size());
  std::transform(costs.begin(), costs.end(), medians.begin(), medianOf);
  return medians;
}

/// A child's peak memory counts that of the process which started it, so the small GNU time stands in between.
std::vector<Command> weighed(std::vector<Command> commands) {
  for (Command& command : commands) command = joined({"time", "--format", "\\npeak %M"}, command);
  return commands;
}

Command reimagineCommand(const Path& scene, const std::string& size, const Path& output, const Command& more) {
  return joined({REIMAGINE_PROGRAM, "render", scene, "--size", size, "-o", output, "--stats", "--strict"}, more);
}

Command povrayCommand(const Path& scene, const std::string& size, const Path& output, const Command& more) {
  const std::size_t x = size.find('x');
  // Left to itself, POV-Ray starts at least four threads.
  const std::string threads = fmt::format("+WT{}", tbb::this_task_arena::max_concurrency());
  return joined({"povray", "+I" + scene.string(), "+O" + output.string(), "+W" + size.substr(0, x),
                 "+H" + size.substr(x + 1), "-A", "-D", "File_Gamma=1.0", threads},
                more);
}

void exportToPovray(const Path& scene, const Path& output, const Command& more) {
  runOnce(joined({REIMAGINE_PROGRAM, "export", scene, "-o", output, "--strict"}, more));
}

double psnrBetween(const Path& a, const Path& b) {
  Diagnostics diagnostics;
  return measure(readPicture(disk(), a, diagnostics), readPicture(disk(), b, diagnostics), 0).psnr;
}

}  // namespace reimagine::bench
