// reimagine gallery
#include <fmt/format.h>
#include <tbb/enumerable_thread_specific.h>

#include "base/parallel.h"
#include "base/text.h"
#include "cli/commands.h"
#include "cli/html.h"
#include "cli/presentation.h"
#include "cli/progress.h"
#include "cli/scene_options.h"
#include "files/foreign_files.h"
#include "files/iff.h"
#include "image/picture_writer.h"
#include "loader/identify.h"
#include "tracer/renderer.h"

namespace reimagine {
namespace {

struct GalleryOptions {
  Path folder, output;
  SearchPaths search;
  Screen size{320, 234};
};

void declare(Command& command, GalleryOptions& o) {
  command.addOperand("FOLDER", o.folder, "The tree to search");
  const Options add(command, "Output");
  add.path("-o,--output", "DIR", o.output, "Where to write index.html and the thumbnails").required = true;
  add.parsed(
      "--size", "WxH", o.size, [](Text text) { return completed(parseSize(text), {}, {}); },
      "Of the thumbnails (default: 320x234)");
  addSearch(command, o.search);
}

struct Entry {
  Path file;
  std::string thumbnail{}, facts{}, names{}, failure{};
  std::vector<std::string> warnings{};
};

/// Scenes, and also what may be one: packed files, and files with a scene's extension or a CAD-3D id.
bool belongsInGallery(const Path& file) {
  const Bytes start = readBeginning(inputTree(), file);
  const Format format = identify(start);
  if (format != Format::kOther) return format != Format::kTod && format != Format::kTim;
  const std::set<std::string> sceneExtensions{"3d2", "3d", "iob", "cel", "tdd", "tmd"};
  const bool cutInHeader = startsWith(start, "FORM") && iff::formType(start).empty();
  return cutInHeader || sceneExtensions.contains(extensionOf(file)) || !explainPacked(start).empty();
}

std::string firstNames(const Scene& scene) {
  constexpr std::size_t kShown = 8;
  std::vector<std::string> names;
  for (const Object& object : scene.objects) {
    if (!object.generated && !object.name.empty() && names.size() <= kShown)
      names.push_back(names.size() < kShown ? object.name : "...");
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

/// An animation is shown by its middle frame. Nothing if the file is bad.
std::optional<Picture> renderEntry(Entry& entry, const Screen& screen, FileFinder& finder, Renderer& renderer) {
  Diagnostics diagnostics;
  std::optional<Picture> picture;
  try {
    Library library(finder, diagnostics);
    const Loaded loaded = load({{entry.file}}, library);
    const int frame = loaded.animation.first + loaded.animation.count / 2;
    const Scene scene = loaded.animation.pose(frame);
    entry.facts = fmt::format("{}, {}, {}, {}", loaded.kind, counted(countTriangles(scene), "triangle"),
                              counted(countLights(scene), "light"), counted(loaded.animation.count, "frame"));
    entry.names = firstNames(scene);
    const Settings settings{.screen = screen};
    picture = render(*renderer.prepare(presented(still(scene), settings, {}, diagnostics).pose(scene.frame), settings))
                  .picture;
  } catch (const std::exception& error) {
    entry.failure = error.what();
  }
  entry.warnings = diagnostics.warnings();
  return picture;
}

std::string card(const Entry& entry, const GalleryOptions& options) {
  const std::string name = escaped(entry.file.lexically_relative(options.folder).string());
  std::string html = "<section class=\"card\">";
  if (!entry.thumbnail.empty()) {
    html += fmt::format(R"(<img src="{}" width="{}" height="{}" alt="{}" loading="lazy">)", entry.thumbnail,
                        options.size.width, options.size.height, name);
  }
  html += fmt::format("<h2>{}</h2>", name);
  const auto paragraph = [&, prefix = printable(entry.file.string()) + ": "](std::string_view style,
                                                                             const std::string& message) {
    const std::string text = printable(message);
    if (!text.empty())
      html += fmt::format(R"(<p class="{}">{}</p>)", style,
                          escaped(text.substr(text.starts_with(prefix) ? prefix.size() : 0)));
  };
  paragraph("dim", entry.facts);
  paragraph("dim", entry.names);
  paragraph("bad", entry.failure);
  for (const std::string& warning : entry.warnings) paragraph("warning", warning);
  return html + "</section>\n";
}

ExitStatus runGallery(const GalleryOptions& options, Job& job) {
  const Stopwatch stopwatch;
  if (!job.files.isFolder(options.folder)) fail("{}: it is not a folder", options.folder.string());
  std::vector<Entry> entries;
  std::set<Path> inputs;
  const Listing listing = listFiles(job.files, options.folder, true, Links::kAnywhere);
  for (const Path& file : listing.files) {
    if (belongsInGallery(file)) entries.push_back({file});
  }
  for (const std::string& problem : listing.problems) job.diagnostics.warn("{}", problem);
  for (const Entry& entry : entries) inputs.insert(identityOf(entry.file));
  const auto output = [&](const std::string& name) {
    if (inputs.contains(identityOf(options.output / name))) refuseToOverwrite(options.output / name);
    return options.output / name;
  };
  makeFolder(options.output / "thumbnails");
  const AtomicFile trial(output("index.html"));

  // A scene's files may be anywhere in the archive.
  SearchPaths search = options.search;
  search.archive = options.folder;
  FileFinder finder(search);
  tbb::enumerable_thread_specific<Renderer> renderers;
  Progress progress(job.console, entries.size(), "file");
  parallelFor(entries.size(), [&](std::size_t k) {
    const std::optional<Picture> picture = renderEntry(entries[k], options.size, finder, renderers.local());
    if (picture) entries[k].thumbnail = fmt::format("thumbnails/{:04}.png", k + 1);
    if (picture) PictureWriter(entries[k].thumbnail).write(*picture, output(entries[k].thumbnail));
    progress.advance(1);
  });

  std::string good, bad;
  std::size_t failures = 0;
  for (const Entry& entry : entries) {
    (entry.failure.empty() ? good : bad) += card(entry, options);
    for (const std::string& warning : entry.warnings) job.diagnostics.warn("{}", warning);
    if (!entry.failure.empty()) job.diagnostics.warn("{}", entry.failure);
    failures += entry.failure.empty() ? 0 : 1;
  }
  job.checkpoint();
  const std::string totals =
      fmt::format("{} rendered, {} that could not be", counted(entries.size() - failures, "file"), failures);
  const std::string body =
      fmt::format("<p>{}.</p>\n<div class=\"grid\">\n{}</div>\n<div class=\"grid\">\n{}</div>\n", totals, bad, good);
  writeFile(output("index.html"), htmlPage(identityOf(options.folder).filename().string(), "gallery.css", body));
  job.console.summary(fmt::format("{}: {}, in {:.2f} s", output("index.html").string(), totals, stopwatch.seconds()));
  return kDone;
}

}  // namespace

Command galleryCommand() {
  return makeCommand<GalleryOptions>("gallery", "Make a page of thumbnails of every scene in a tree", declare,
                                     runGallery);
}

}  // namespace reimagine
