// reimagine render
#include "cli/destination.h"
#include "cli/opened_scene.h"
#include "cli/presentation.h"
#include "cli/progress.h"
#include "image/wholeness.h"
#include "tracer/sequence.h"

namespace reimagine {
namespace {

struct RenderOptions {
  SceneOptions scene;
  ViewOptions view;
  std::optional<Path> output;
  std::optional<ColourMode> mode;
  std::optional<double> framesPerSecond;
  Shard shard;
  bool skipExisting = false, stats = false;
};

void declare(Command& command, RenderOptions& o) {
  const Options output(command, "Output");
  output.path("-o,--output", "OUT", o.output,
              "Picture, video, or pattern such as shot.####.png (default: INPUT's name, .png)");
  addMode(output, o.mode);
  output.number("--fps", "N", o.framesPerSecond, 0.01, 1000, "A video's frame rate (default: a TOD's own, or 25)");
  output.flag("--skip-existing", o.skipExisting, "Leave frames that exist alone");
  output.parsed("--shard", "K/N", o.shard, parseShard, "Render only every Nth frame, starting with the Kth");
  output.flag("--stats", o.stats, "Print the time of each phase and the ray counts");
  addView(command, o.view);
  const Options add(command, "View");
  Settings& settings = o.view.settings;
  add.value("--aa", "off|adaptive|N", "Anti-aliasing; N is N x N samples a pixel (default: adaptive)",
            [&](Text text) { parseAntiAliasing(text, settings); })
      .choices = {"off", "adaptive"};
  add.choice<Look>("--look", settings.look, {{"clean", Look::kClean}, {"period", Look::kPeriod}},
                   "Period is 12-bit, dithered and unfiltered (default: clean)");
  add.choice<Drawing>("--draw", settings.drawing,
                      {{"solid", Drawing::kSolid}, {"outline", Drawing::kOutline}, {"edges", Drawing::kEdges}},
                      "How 3D2 models are drawn (default: solid)");
  addScene(command, o.scene);
}

/// In the current folder, named after the first input. A number that ends its name, as in `cell.007`, stays.
Path defaultOutput(const Path& input, bool animated) {
  const Path whole = fromRoot(input);
  const bool numbered = extensionOf(whole).find_first_not_of("0123456789") == std::string::npos;
  std::string name = numbered ? whole.filename() : whole.stem();
  std::replace(name.begin(), name.end(), '#', '_');
  return name + (animated ? ".####.png" : ".png");
}

Destination destinationFor(const Path& output, const RenderOptions& options, const View& view) {
  if (options.shard.count > 1 && !FrameNames(output).numbered())
    fail("--shard needs numbered frames; name the output like shot.####.png");
  if (isVideo(output)) checkVideoSize(output, view.settings.screen);
  return {output, options.mode && options.mode != view.scheme.mode ? ColourScheme{*options.mode} : view.scheme};
}

/// The frames that this run is answerable for, whether or not they exist already.
std::vector<int> ownFrames(const RenderOptions& options, const OpenedScene& scene, const Destination& destination,
                           Job& job) {
  const std::vector<int>& all = scene.frames();
  if (destination.isStill() && all.size() > 1) {
    const Path& out = destination.path();
    const std::string fix = fmt::format("name the output like {}.####{} or {}.mp4, or pick one with --frames N",
                                        out.stem().string(), out.extension().string(), out.stem().string());
    if (options.scene.frames || options.scene.load.frameCount || options.scene.turntable) {
      fail("{}: one picture cannot hold {} frames; {}", out.string(), all.size(), fix);
    }
    job.diagnostics.note("{} is the first of {} frames; for the others, {}", out.string(), all.size(), fix);
    return {all.front()};
  }
  std::vector<int> frames;
  for (std::size_t k = options.shard.index - 1; k < all.size(); k += options.shard.count) frames.push_back(all[k]);
  return frames;
}

/// Whether `--skip-existing` keeps this file. One that is not whole is rendered again.
bool isAlreadyThere(const Path& path, const Screen& screen, Job& job) {
  if (!job.files.isFile(path)) return false;
  const std::optional<Screen> found = sizeIfWhole(job.files.read(path));
  if (!found) {
    job.diagnostics.note("{}: it is not whole, and is rendered again", path.string());
  } else if (found->width != 0 && (found->width != screen.width || found->height != screen.height)) {
    job.diagnostics.warn("{}: --skip-existing keeps frames of {}x{} there, though these are {}x{}",
                         fromRoot(path).parent_path().string(), found->width, found->height, screen.width,
                         screen.height);
  }
  return found.has_value();
}

void printStats(Console& console, double loading, const SequenceCost& cost) {
  const RayCounts& rays = cost.rays;
  console.print("load     {:9.4f} s", loading);
  console.print("pose     {:9.4f} s", cost.pose);
  console.print("prepare  {:9.4f} s", cost.prepare);
  console.print("trace    {:9.4f} s", cost.trace);
  console.print("write    {:9.4f} s", cost.write);
  console.print("rays     {} ({} camera, {} secondary, {} shadow), {:.1f} million a second", rays.total(), rays.camera,
                rays.secondary, rays.shadow, static_cast<double>(rays.total()) / std::max(cost.trace, 1e-9) / 1e6);
}

ExitStatus runRender(const RenderOptions& options, Job& job) {
  const Stopwatch stopwatch;
  View view = resolveView(options.view, job);
  std::optional<Destination> destination;
  if (options.output) destination = destinationFor(*options.output, options, view);
  OpenedScene scene(options.scene, job);
  if (options.view.like) scene.addInput(*options.view.like);
  if (!destination)
    destination =
        destinationFor(defaultOutput(options.scene.load.inputs.front(), scene.animation().count > 1), options, view);
  const double loading = stopwatch.seconds();

  std::vector<int> frames = ownFrames(options, scene, *destination, job);
  for (const int frame : frames) scene.protectInputs(destination->pathOf(frame));
  const std::size_t skipped = std::erase_if(frames, [&](int frame) {
    return options.skipExisting && isAlreadyThere(destination->pathOf(frame), view.settings.screen, job);
  });
  job.checkpoint();

  const Screen& screen = view.settings.screen;
  view.settings.keepExactValues = destination->keepsExactValues();
  // Some inputs are read frame by frame, so each pose can bring new warnings and new files to protect.
  const Animation animation = changed(presented(scene.animation(), view.settings, options.view.camera, job.diagnostics),
                                      [&](Scene& posed, int frame) {
                                        if (frame == frames.front())
                                          noteSurprises(posed, view.settings, job.diagnostics);
                                        scene.protectInputs(destination->pathOf(frame));
                                        job.checkpoint();
                                      });
  SequenceCost cost;
  if (!frames.empty()) {
    Progress progress(job.console, frames.size(), "frame");
    destination->open(screen,
                      options.framesPerSecond.value_or(view.framesPerSecond.value_or(animation.framesPerSecond)), job);
    const FrameSink sink{[&](int frame, const Picture& picture) { destination->write(frame, picture); },
                         destination->isVideo()};
    cost = renderSequence(animation, frames, view.settings, sink, [&](double share) { progress.advance(share); });
    destination->close();
  }

  job.console.report(job.diagnostics);
  const bool plain = destination->isStill() && skipped == 0;
  job.console.summary(fmt::format("{}: {}{}x{} in {:.2f} s{}", destination->path().string(),
                                  plain ? "" : counted(frames.size(), "frame") + " of ", screen.width, screen.height,
                                  stopwatch.seconds(), skipped > 0 ? fmt::format(" ({} already there)", skipped) : ""));
  if (options.stats) printStats(job.console, loading, cost);
  return kDone;
}

}  // namespace

Command renderCommand() {
  return makeCommand<RenderOptions>("render", "Render a picture, a frame sequence or a video", declare, runRender);
}

}  // namespace reimagine
