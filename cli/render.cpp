// reimagine render
#include "base/stopwatch.h"
#include "cli/shooting.h"
#include "cli/surprises.h"
#include "image/wholeness.h"

namespace reimagine {
namespace {

struct RenderOptions {
  SceneOptions scene;
  ViewOptions view;
  std::optional<Path> output;
  OutputOptions writing;
  std::optional<Stereo> stereo;
  Shard shard;
  bool sheet = false, skipExisting = false, stats = false;
};

void declare(Command& command, RenderOptions& o) {
  const Options output(command, "Output");
  output.path("-o,--output", "OUT", o.output,
              "Picture, video, or pattern such as shot.####.png (default: INPUT's name, .png)");
  addOutput(command, o.writing);
  output.flag("--sheet", o.sheet, "Put several views or frames in one picture (default: six sides or 12 frames)");
  output.choice<Stereo>(
      "--stereo", o.stereo,
      {{"left", Stereo::kLeft}, {"right", Stereo::kRight}, {"pair", Stereo::kPair}, {"anaglyph", Stereo::kAnaglyph}},
      "One eye's view, both side by side, or both for red and cyan glasses");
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
  add.choice<Method>("--method", settings.method, {{"trace", Method::kTrace}, {"scanline", Method::kScanline}},
                     "Scanline has no shadows, and simpler mirrors and glass (default: trace)");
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
  if (options.sheet && (isVideo(output) || FrameNames(output).numbered() || options.stereo))
    fail("--sheet makes one plain picture; name the output like sheet.png, and leave out --stereo");
  if (isVideo(output)) checkVideoSize(output, stereoScreen(view.settings.screen, options.stereo));
  return {output, options.writing, view.scheme};
}

/// Those of `--frames`. Otherwise the first, for several views, or else a dozen that are evenly spread.
std::vector<int> framesOfSheet(const RenderOptions& options, const std::vector<int>& all) {
  if (!options.scene.frames.empty()) return all;
  std::vector<int> frames(std::min<std::size_t>(all.size(), options.view.views.size() > 1 ? 1 : 12));
  for (std::size_t k = 0; k < frames.size(); ++k) frames[k] = all[k * all.size() / frames.size()];
  return frames;
}

/// The frames that this run is answerable for, whether or not they exist already.
std::vector<int> ownFrames(const RenderOptions& options, const OpenedScene& scene, const Destination& destination,
                           Job& job) {
  const std::vector<int>& all = scene.frames();
  if (options.sheet) return framesOfSheet(options, all);
  if (destination.isStill() && all.size() > 1) {
    const Path& out = destination.path();
    const std::string fix = fmt::format("name the output like {}.####{} or {}.mp4, or pick one with --frames N",
                                        out.stem().string(), out.extension().string(), out.stem().string());
    if (!options.scene.frames.empty() || options.scene.load.frameCount || options.scene.turntable) {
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
  OpenedScene scene(options.scene, job, options.view.camera);
  if (options.view.like) scene.addInput(*options.view.like);
  const Animation& loaded = scene.animation();
  if (!destination)
    destination = destinationFor(defaultOutput(options.scene.load.inputs.front(), loaded.count > 1 && !options.sheet),
                                 options, view);
  const double loading = stopwatch.seconds();

  const Screen screen = destination->written(stereoScreen(view.settings.screen, options.stereo));
  std::vector<int> frames = ownFrames(options, scene, *destination, job);
  for (const int frame : frames) scene.protectInputs(destination->pathOf(frame));
  const std::size_t skipped = std::erase_if(frames, [&](int frame) {
    return options.skipExisting && isAlreadyThere(destination->pathOf(frame), screen, job);
  });
  if (!options.sheet) noteOnOptions(options.view, view.settings, loaded, job.diagnostics);
  job.checkpoint();

  view.settings.keepExactValues = destination->keepsExactValues();
  SequenceCost cost;
  if (!frames.empty()) {
    const Shots shots =
        options.sheet ? shotsOfSheet(loaded, frames, options.view, view.settings, job.diagnostics)
                      : shotsOfFrames(loaded, frames, options.view, view.settings, options.stereo, job.diagnostics);
    destination->open(shots.screen, view.framesPerSecond.value_or(loaded.framesPerSecond), job);
    cost = shoot(shots, scene, *destination, job);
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
