// Declares every option. The only file that includes CLI11.
#include "cli/command_line.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <CLI/CLI.hpp>

#include "cli/commands.h"
#include "cli/values.h"

namespace reimagine {
namespace {

using Text = const std::string&;

/// Adds options to a subcommand, under one heading of its help.
class Options {
 public:
  Options(CLI::App& command, std::string heading) : command_(command), heading_(std::move(heading)) {}

  void flag(Text name, bool& target, Text help) const { command_.add_flag(name, target, help)->group(heading_); }

  /// May be given several times. A value that `take` refuses is reported with the option's name.
  CLI::Option* value(Text names, Text form, Text help, const std::function<void(Text)>& take) const {
    const auto takeAll = [take, name = names.substr(names.rfind(',') + 1)](const CLI::results_t& texts) {
      for (Text text : texts) {
        try {
          take(text);
        } catch (const Error& error) {
          fail("{} {}: {}", name, text, error.what());
        }
      }
      return true;
    };
    return command_.add_option(names, takeAll, help)->type_name(form)->take_all()->group(heading_);
  }

  template <class Target>
  CLI::Option* path(Text names, Text form, Target& target, Text help) const {
    return value(names, form, help, [&target](Text text) { target = Path(text); });
  }

  template <class Target, class Parse>
  void parsed(Text name, Text form, Target& target, Parse parse, Text help) const {
    value(name, form, help, [&target, parse](Text text) { target = parse(text); });
  }

  template <class Target>
  void whole(Text name, Target& target, int least, int most, Text help) const {
    parsed(
        name, "N", target, [=](Text text) { return parseWhole(text, least, most); }, help);
  }

  template <class Target>
  void number(Text name, Text form, Target& target, double least, double most, Text help) const {
    parsed(
        name, form, target, [=](Text text) { return parseNumber(text, least, most); }, help);
  }

  template <class Value, class Target>
  void choice(Text name, Target& target, const Choices<Value>& choices, Text help) const {
    parsed(
        name, namesOf(choices), target, [=](Text text) { return parseChoice(text, choices); }, help);
  }

 private:
  CLI::App& command_;
  std::string heading_;
};

void addOperand(CLI::App& command, Text name, Path& target, Text help) {
  command
      .add_option_function<std::string>(
          name, [&target](Text text) { target = text; }, help)
      ->type_name("")
      ->required();
}

void addCommon(CLI::App& command, CommonOptions& o) {
  const Options add(command, "General");
  add.whole("--threads", o.threads, 1, 1024, "How many threads to use (default: one for each core)");
  add.flag("--strict", o.strict, "Stop with status 2 at any warning");
  add.flag("-q,--quiet", o.quiet, "Leave out progress, notes and the closing line");
}

void addSearch(CLI::App& command, SearchPaths& o) {
  const Options add(command, "Finding files");
  add.value("--assets", "DIR", "Also look under DIR for objects, brushes and TIMs; repeatable",
            [&](Text text) { o.assets.push_back(parseFolder(text)); });
  add.value("--assign", "VOLUME=DIR", "Look under DIR first for paths on VOLUME; repeatable", [&](Text text) {
    const auto [volume, folder] = parseAssignment(text, "DH1=rescued/work");
    o.assigns.emplace_back(volume, parseFolder(folder));
  });
  add.value("--replace", "NAME=FILE", "Use FILE for the object or brush that a scene calls NAME; repeatable",
            [&](Text text) {
              const auto [name, file] = parseAssignment(text, "Wood.iff=brushes/oak.png");
              o.replacements.emplace_back(name, parseFile(file));
            });
}

void addScene(CLI::App& command, SceneOptions& o) {
  const auto takeInputs = [&](const std::vector<std::string>& texts) {
    o.load.inputs.assign(texts.begin(), texts.end());
  };
  command
      .add_option_function<std::vector<std::string>>(
          "INPUT", takeInputs, "Cell, object, 3D2, TMD, staging file, project folder or folder of numbered cells")
      ->type_name("")
      ->required();
  const Options add(command, "Scene and motion");
  add.parsed("--frames", "A-B[xSTEP]", o.frames, parseFrames, "The frame, or the range of frames");
  add.whole("--frame-count", o.load.frameCount, 1, limits::kFrames, "The length of a cell's story or of a turntable");
  add.flag("--turntable", o.turntable, "Go once round the scene (default: in 60 frames)");
  add.value("--tod", "FILE", "Move the objects by a PlayStation TOD; further ones play on after it",
            [&](Text text) { o.load.tods.emplace_back(text); });
  add.value("--bind", "ID=NAME", "Let the TOD's model ID be the object called NAME; repeatable", [&](Text text) {
    const auto [id, name] = parseAssignment(text, "3=WHEEL");
    o.load.bindings[parseWhole(id, 0, 0xFFFF)] = name;
  });
  add.number("--tod-scale", "FACTOR", o.load.todScale, 1e-6, 1e6, "Multiply the TOD's distances (default: 1)");
  add.value("--state", "NAME", "Pose an Imagine object in a state", [&](Text text) { o.load.state = text; });
  add.choice<Template>("--as", o.load.as, {{"spin", Template::kSpin}, {"extrude", Template::kExtrude}},
                       "Read INPUT as a CAD-3D template");
  addSearch(command, o.search);
}

void addView(CLI::App& command, ViewOptions& o) {
  const Options add(command, "View");
  add.parsed("--size", "WxH", o.size, parseSize, "In pixels (default: 960x700)");
  add.parsed("--pixel-aspect", "X:Y", o.aspect, parseAspect, "A pixel's width to its height (default: 1:1)");
  add.parsed(
      "--preset", "NAME", o.preset, [](Text text) { return parseChoice(text, presets()); }, namesOf(presets()));
  add.path("--like", "PICTURE", o.like, "Take the size, pixel aspect and colour mode from a picture");
  add.parsed("--camera", "X,Y,Z", o.camera.position, parsePoint, "Where the camera stands");
  add.parsed("--look-at", "X,Y,Z", o.camera.lookAt, parsePoint, "What the camera aims at");
  add.number("--fov", "DEGREES", o.camera.fieldOfView, 0.01, 179, "The horizontal field of view");
  add.whole("--depth", o.settings.resolveDepth, 1, 255, "The resolve depth (default: the file's, or 8)");
  add.choice<Shadows>("--shadows", o.settings.shadows,
                      {{"file", Shadows::kAsInFile}, {"on", Shadows::kOn}, {"off", Shadows::kOff}},
                      "Which lights cast shadows");
}

void addMode(const Options& add, std::optional<ColourMode>& mode) {
  add.choice<ColourMode>("--mode", mode,
                         {{"24", ColourMode::kTrue24}, {"ham6", ColourMode::kHam6}, {"ham8", ColourMode::kHam8}},
                         "The Amiga colour mode (default: 24)");
}

void declare(CLI::App& command, RenderOptions& o) {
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
            [&](Text text) { parseAntiAliasing(text, settings); });
  add.choice<Look>("--look", settings.look, {{"clean", Look::kClean}, {"period", Look::kPeriod}},
                   "Period is 12-bit, dithered and unfiltered (default: clean)");
  add.choice<Drawing>("--draw", settings.drawing,
                      {{"solid", Drawing::kSolid}, {"outline", Drawing::kOutline}, {"edges", Drawing::kEdges}},
                      "How 3D2 models are drawn (default: solid)");
  addScene(command, o.scene);
}

void declare(CLI::App& command, InfoOptions& o) {
  Options(command, "Output").flag("--json", o.json, "Print JSON");
  addScene(command, o.scene);
}

void declare(CLI::App& command, ExportOptions& o) {
  Options(command, "Output").path("-o,--output", "OUT.pov", o.output, "The POV-Ray 3.7 scene to write")->required();
  addView(command, o.view);
  addScene(command, o.scene);
}

void declare(CLI::App& command, ConvertOptions& o) {
  addOperand(command, "PICTURE", o.input, "ILBM, RGBN, RGB8, TIM or any modern picture");
  addOperand(command, "OUT", o.output, "Its extension picks the format");
  addMode(Options(command, "Output"), o.mode);
}

void declare(CLI::App& command, CompareOptions& o) {
  addOperand(command, "A", o.picture, "A picture, or a folder of them");
  addOperand(command, "B", o.reference, "The reference picture or folder");
  const Options add(command, "Thresholds");
  Thresholds& t = o.thresholds;
  add.whole("--tolerance", t.tolerance, 0, 255, "Levels by which a pixel may differ (default: 0)");
  add.number("--max-share", "PERCENT", t.mostBeyond, 0, 100,
             "Of pixels beyond the tolerance (default: 0, unless only other thresholds are given)");
  add.number("--max-error", "LEVELS", t.largestError, 0, 255, "Of any pixel");
  add.number("--max-mean", "LEVELS", t.meanError, 0, 255, "The mean error");
  add.number("--min-psnr", "DB", t.leastPsnr, 0, 200, "The peak signal-to-noise ratio");
  add.number("--max-perceptual", "PERCENT", t.mostVisible, 0, 100, "Of pixels that look different, by CIELAB");
  const Options output(command, "Output");
  output.flag("--resize", o.resize, "Scale A to the reference's size, allowing for pixel aspects");
  output.flag("--json", o.json, "Print JSON");
  output.path("--diff", "OUT", o.diff, "Write a heat map; for folders, OUT is a folder");
  output.path("--report", "DIR", o.report, "Write index.html and junit.xml");
}

void declare(CLI::App& command, GalleryOptions& o) {
  addOperand(command, "FOLDER", o.folder, "The tree to search");
  const Options add(command, "Output");
  add.path("-o,--output", "DIR", o.output, "Where to write index.html and the thumbnails")->required();
  add.parsed("--size", "WxH", o.size, parseSize, "Of the thumbnails (default: 320x234)");
  addSearch(command, o.search);
}

using Run = std::function<ExitStatus(Job&)>;

/// When the user picks the subcommand, `chosen` becomes the function that runs it.
template <class CommandOptions>
void addCommand(CLI::App& app, Text name, Text help, ExitStatus (*run)(const CommandOptions&, Job&),
                CommonOptions& common, Run& chosen) {
  CLI::App& command = *app.add_subcommand(name, help);
  const auto options = std::make_shared<CommandOptions>();
  declare(command, *options);
  addCommon(command, common);
  command.callback([options, run, &chosen] { chosen = [options, run](Job& job) { return run(*options, job); }; });
}

ExitStatus runJob(const Run& run, const CommonOptions& common, Console& console) {
  console.setQuiet(common.quiet);
  Job job(console, common.strict);
  const int threads = common.threads.value_or(tbb::this_task_arena::max_concurrency());
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  try {
    return tbb::task_arena(threads).execute([&] { return run(job); });
  } catch (...) {
    console.report(job.diagnostics);  // they often explain the error
    throw;
  }
}

ExitStatus parseAndRun(std::vector<std::string> arguments, Console& console) {
  CLI::App app("Renders the scenes of Turbo Silver and Imagine, CAD-3D models and PlayStation animations.",
               "reimagine");
  app.set_version_flag("--version", describeVersion,
                       "Print the version, the libraries and the vector instructions in use");
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(36);
  CommonOptions common;
  Run run;
  addCommand(app, "render", "Render a picture, a frame sequence or a video", runRender, common, run);
  addCommand(app, "info", "Show what a scene holds, and what of it is not rendered", runInfo, common, run);
  addCommand(app, "compare", "Compare pictures with references; status 1 if they differ", runCompare, common, run);
  addCommand(app, "convert", "Convert a picture", runConvert, common, run);
  addCommand(app, "export", "Write a scene for POV-Ray", runExport, common, run);
  addCommand(app, "gallery", "Make a page of thumbnails of every scene in a tree", runGallery, common, run);

  std::reverse(arguments.begin(), arguments.end());  // as CLI11 takes them
  try {
    app.parse(arguments);
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    console.printVerbatim(text.str());
    return kDone;
  } catch (const CLI::ParseError& error) {
    const auto chosen = app.get_subcommands();
    fail("{}; see reimagine {}--help", error.what(), chosen.empty() ? "" : chosen.front()->get_name() + " ");
  }
  if (!run) fail("name a command, as in reimagine render SCENE -o picture.png; see reimagine --help");
  return runJob(run, common, console);
}

}  // namespace

void Job::checkpoint() {
  console.report(diagnostics);
  const std::size_t warnings = strict_ ? diagnostics.warnings().size() : 0;
  if (warnings > 0) fail("stopped by --strict after {}", counted(warnings, "warning"));
}

int runCommandLine(std::vector<std::string> arguments, Console& console) {
  try {
    const ExitStatus status = parseAndRun(std::move(arguments), console);
    if (!console.flush()) fail("cannot write to standard output");
    return status;
  } catch (const std::bad_alloc&) {
    console.error("out of memory; try a smaller --size or fewer --threads");
  } catch (const std::exception& error) {
    console.error(error.what());
  }
  return kFailed;
}

}  // namespace reimagine
