// Runs whole programs, and says what that cost.
#pragma once

#include <string>
#include <vector>

#include "files/disk.h"
#include "files/output.h"

namespace reimagine::bench {

using Command = std::vector<std::string>;

inline constexpr const char *kLarge = "1920x1400", *kMedium = "640x466", *kSmall = "320x200";
inline constexpr int kFrames = 200;

/// Medians over several runs.
struct Cost {
  double seconds = 0, megabytes = 0;
  double traceSeconds = 0, rays = 0;  ///< as `--stats` gives them; 0 for any other program
};

/// Runs the commands in turn, `runs` times over, so that a slow spell of the machine hits them alike.
std::vector<Cost> race(const std::vector<Command>& commands, int runs);

inline Cost runProgram(const Command& command) { return race({command}, 1)[0]; }

/// Lets a race measure their peak memory too, which adds a few milliseconds to each run.
std::vector<Command> weighed(std::vector<Command> commands);

/// `size` is WxH, and `more` are further options.
Command reimagineCommand(const Path& scene, const std::string& size, const Path& output, const Command& more);
inline Command plainRender(const Path& scene, const std::string& size) {
  return reimagineCommand(scene, size, "ours.png", {"--aa", "off"});
}
Command povrayCommand(const Path& scene, const std::string& size, const Path& output, const Command& more = {});
void exportToPovray(const Path& scene, const Path& output, const Command& more = {});

double psnrBetween(const Path& a, const Path& b);

}  // namespace reimagine::bench
