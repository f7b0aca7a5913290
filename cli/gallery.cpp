// reimagine gallery
#include <tbb/enumerable_thread_specific.h>

#include "base/memory.h"
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/gallery/page.h"
#include "cli/gallery/previews.h"
#include "cli/gallery/site.h"
#include "cli/progress.h"
#include "cli/scene_options.h"

namespace reimagine::gallery {
namespace {

struct GalleryOptions {
  Path folder;
  std::optional<Path> output;
  SearchPaths search;
  Screen size{320, 234};
  double timeLimit = 60;
};

void declare(Command& command, GalleryOptions& o) {
  command.addOperand("FOLDER", o.folder, "The folder, archive or floppy to browse");
  const Options add(command, "Output");
  add.path("-o,--output", "DIR", o.output, "Where to write index.html and its pictures (default: NAME-gallery)");
  add.parsed(
      "--size", "WxH", o.size, [](Text text) { return completed(parseSize(text), {}, {}); },
      "Of the thumbnails (default: 320x234)");
  add.number("--time-limit", "SECONDS", o.timeLimit, 1e-6, 1e6,
             "For one file, which is then listed as slow (default: 60)");
  addSearch(command, o.search);
}

/// All that bears on every picture. Builds between two releases differ by the program's fingerprint.
std::string commonKey(const GalleryOptions& options, const FileTree& tree) {
  const Fingerprint program = tree.fingerprintOf("/proc/self/exe");
  return fmt::format("{} {} {} {}x{} {}{}", programVersion(), program.size, program.modified, options.size.width,
                     options.size.height, options.folder.string(), optionsFor(options.search));
}

/// A record for each entry that has a preview. It keeps its earlier one, and so its number. New entries take the free
/// numbers, scenes first.
Records recordsFor(const Survey& survey, Records earlier) {
  Records records;
  std::set<int> taken;
  std::vector<const Entry*> fresh;
  for (const Entry& entry : survey.entries) {
    if (!entry.hasPreview()) continue;
    auto kept = earlier.extract(idOf(entry.file()));
    if (kept && taken.insert(kept.mapped().number).second) {
      records.insert(std::move(kept));
    } else {
      fresh.push_back(&entry);
    }
  }
  std::stable_partition(fresh.begin(), fresh.end(), [](const Entry* entry) {
    return entry->content == Content::kScene || entry->content == Content::kUnreadable;
  });
  int number = 0;
  for (const Entry* entry : fresh) {
    while (taken.contains(++number)) continue;
    records[idOf(entry->file())].number = number;
  }
  return records;
}

/// Makes the records that no longer hold anew. Returns how many those were.
std::size_t refresh(Records& records, const Survey& survey, const Site& site, const GalleryOptions& options, Job& job) {
  constexpr std::size_t kEntriesPerRelease = 64;
  const Keys keys(job.files, survey, options.search, commonKey(options, job.files));
  std::vector<std::pair<const Entry*, Record*>> outdated;
  for (const Entry& entry : survey.entries) {
    if (!entry.hasPreview()) continue;
    Record& record = records.at(idOf(entry.file()));
    const bool hasMoreTime = record.outOfTime > 0 && options.timeLimit > record.outOfTime;
    if (hasMoreTime || record.key != keys.of(entry, record) || !site.hasPicturesOf(record))
      outdated.emplace_back(&entry, &record);
  }

  // A scene's files may be anywhere in the gallery.
  SearchPaths search = options.search;
  search.archive = options.folder;
  search.offersNearNames = false;
  FileFinder finder(search, job.files);
  tbb::enumerable_thread_specific<Renderer> renderers;
  Progress progress(job.console, outdated.size(), "file");
  parallelFor(outdated.size(), [&](std::size_t k) {
    const Entry& entry = *outdated[k].first;
    Record& record = *outdated[k].second = {outdated[k].second->number};
    Sitting sitting(record.number, finder, renderers.local(), options.timeLimit);
    preview(entry, options.size, sitting, record);
    record.key = keys.of(entry, record);
    for (const auto& [name, bytes] : sitting.pictures) site.write(name, bytes);
    if (k % kEntriesPerRelease == 0) releaseFreeMemory();
    progress.advance(1);
  });
  return outdated.size();
}

/// Passes on the trouble of every entry, new or not, and returns the totals in words.
std::string reportOn(const Survey& survey, const Records& records, Diagnostics& diagnostics) {
  std::size_t files = 0, rendered = 0, failed = 0, slow = 0;
  for (const std::string& problem : survey.problems) diagnostics.warn("{}", problem);
  for (const Entry& entry : survey.entries) {
    files += entry.files.size();
    if (!entry.hasPreview()) continue;
    const Record& record = records.at(idOf(entry.file()));
    for (const std::string& warning : record.warnings) diagnostics.warn("{}", warning);
    if (!record.failure.empty()) diagnostics.warn("{}", record.failure);
    if (record.outOfTime > 0) {
      diagnostics.warn("{}: it is slow, and was given up after {:g} s; allow it more with --time-limit",
                       entry.place.string(), record.outOfTime);
    }
    (!record.failure.empty() ? failed : record.outOfTime > 0 ? slow : rendered) += entry.files.size();
  }
  return fmt::format("{}: {} shown, {} that could not be, {}{} of other kinds", counted(files, "file"), rendered,
                     failed, slow > 0 ? fmt::format("{} too slow, ", slow) : "", files - rendered - failed - slow);
}

ExitStatus runGallery(const GalleryOptions& options, Job& job) {
  const Stopwatch stopwatch;
  if (!job.files.isFolder(options.folder)) fail("{}: it is not a folder or an archive", options.folder.string());
  const Site site(job.files, options.folder, options.output);
  const Survey survey = surveyOf(job.files, options.folder, [&](const Path& file) { return site.holds(file); });

  Records records = site.open();
  std::map<std::string, std::size_t> earlierPictures;
  for (const auto& [id, record] : records) earlierPictures.insert(record.sizes.begin(), record.sizes.end());
  records = recordsFor(survey, std::move(records));
  const std::size_t unchanged = records.size() - refresh(records, survey, site, options, job);

  const std::string totals = reportOn(survey, records, job.diagnostics);
  job.checkpoint();
  site.close(pageOf(options.folder, survey, records, options.search, totals), records, earlierPictures);
  job.console.summary(fmt::format("{}: {}, in {:.2f} s{}", site.page().string(), totals, stopwatch.seconds(),
                                  unchanged > 0 ? fmt::format(" ({} unchanged)", unchanged) : ""));
  return kDone;
}

}  // namespace
}  // namespace reimagine::gallery

namespace reimagine {

Command galleryCommand() {
  return makeCommand<gallery::GalleryOptions>("gallery",
                                              "Make a page to browse everything in a folder, archive or floppy",
                                              gallery::declare, gallery::runGallery);
}

}  // namespace reimagine
