#include "bench/growth.h"

#include "bench/floor.h"
#include "bench/scenes.h"
#include "bench/table.h"
#include "scenes/src/samples.h"

namespace reimagine::bench {
namespace {

void printRatio(std::string_view fromAndTo, const Command& from, const Command& to, int runs) {
  const std::vector<Cost> costs = race(weighed({from, to}), runs);
  line("| {} | x {:.2f} | x {:.2f} |", fromAndTo, costs[1].seconds / costs[0].seconds,
       costs[1].megabytes / costs[0].megabytes);
}

/// An ANIM of so many frames, and the same frames as PNGs.
Command comparisonOf(int count) {
  const std::string name = fmt::format("film{}", count);
  runProgram({REIMAGINE_PROGRAM, "render", "few-spheres.cel", "--turntable", "--frame-count", std::to_string(count),
              "--preset", "pal", "--aa", "off", "-o", name + ".anim"});
  runProgram({REIMAGINE_PROGRAM, "convert", name + ".anim", name + "/f.####.png"});
  return {REIMAGINE_PROGRAM, "compare", name + ".anim", name};
}

/// Of a disk with so many objects, ten to a folder. It is started anew unless `again`.
Command galleryOf(int count, bool again) {
  const std::string name = fmt::format("disk{}", count);
  for (int k = 0; k < count && !again; ++k) {
    writers::Folder{name}.put(
        fmt::format("drawer{}/knot{}", k / 10, k),
        writers::objectFile({writers::Node{.mesh = writers::knot(20, 3 + k % 2 * 2, 60 + k % 20, 10)}}));
  }
  return {"sh",
          "-c",
          R"([ "$2" = again ] || rm -rf "$1.out"; exec "$0" gallery "$1" -o "$1.out")",
          REIMAGINE_PROGRAM,
          name,
          again ? "again" : "anew"};
}

}  // namespace

void printGrowth(const Path& meshes, const Path& animation, int runs) {
  heading("Growth", {"From", "To", "Time", "Peak memory"});
  const auto frames = [&](const std::string& size, int count) {
    return reimagineCommand(animation, size, "ours####.png", {"--frame-count", std::to_string(count)});
  };
  writeFile("fine.cel", knots(10));
  printRatio("250,000 triangles | 2,500,000", plainRender(meshes, kLarge), plainRender("fine.cel", kLarge), runs);
  printRatio("1920x1400 | 6072x4427", plainRender(meshes, kLarge), plainRender(meshes, "6072x4427"), runs);
  printRatio("100 frames | 1,000", frames(kSmall, 100), frames(kSmall, 1000), runs);
  line("| tracing each of {} rigid frames alone | the whole run to PNG | x {:.2f} | |", kFrames,
       runProgram(frames("960x700", kFrames)).seconds / tracingAlone(animation, kFrames, {}));
}

void printFeatureCosts(int runs) {
  heading("Features", {"From", "To", "Time", "Peak memory"});
  const auto render = [](const Path& name, const writers::Data& scene, const std::string& size) {
    writeFile(name, scene);
    return reimagineCommand(name, size, "ours.png", {});
  };
  printRatio("a bare ground at 3840x2800 | with Agate and BumpNoiz", render("bare.cel", ground(false), "3840x2800"),
             render("noise.cel", ground(true), "3840x2800"), runs);
  printRatio("500 fog particles | 5,000", render("fog.iob", fogCloud(500), kSmall),
             render("more.iob", fogCloud(5000), kSmall), runs);

  constexpr int kEffectFrames = 48;
  writers::writeFireworks({"."});
  const Command effects =
      reimagineCommand("fireworks.imp", kMedium, "ours####.png", {"--frames", fmt::format("1-{}", kEffectFrames)});
  line("| tracing each frame of an effects animation alone | the whole run to PNG | x {:.2f} | |",
       race({effects}, runs)[0].seconds / tracingAlone("fireworks.imp", kEffectFrames, {.screen = {640, 466}}));

  printRatio("comparing 100 frames of ANIM with PNGs | 1,000", comparisonOf(100), comparisonOf(1000), runs);
  printRatio("a gallery of 20 files | 200", galleryOf(20, false), galleryOf(200, false), runs);
  printRatio("that gallery | the same again", galleryOf(200, false), galleryOf(200, true), runs);
}

}  // namespace reimagine::bench
