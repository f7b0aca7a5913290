// reimagine compare
#include <fmt/format.h>

#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/compare_report.h"
#include "cli/json.h"
#include "cli/progress.h"
#include "image/picture_reader.h"
#include "image/picture_writer.h"

namespace reimagine {
namespace {

struct CompareOptions {
  Path picture, reference;
  Thresholds thresholds;
  bool resize = false, json = false;
  std::optional<Path> diff, report;
};

void declare(Command& command, CompareOptions& o) {
  command.addOperand("A", o.picture, "A picture, or a folder of them");
  command.addOperand("B", o.reference, "The reference picture or folder");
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

using Verdict = Comparison::Verdict;

bool hasPictureExtension(const Path& file) { return formatByExtension(extensionOf(file)) != nullptr; }

bool isPicture(const Path& file) { return hasPictureExtension(file) || formatByContent(readBeginning(disk(), file)); }

/// By relative name. So that a ruined frame is not overlooked, a file also counts by its extension, or if its
/// namesake in the `other` folder is a picture.
std::map<Path, Path> picturesUnder(const Path& folder, const Path& other, const CompareOptions& options) {
  std::map<Path, Path> pictures;
  const Listing listing = listFiles(disk(), folder, true, Links::kAnywhere);
  if (!listing.problems.empty()) throw Error(listing.problems.front());
  for (const Path& file : listing.files) {
    const auto isOutput = [&](const std::optional<Path>& out) {
      return out && liesUnder(file, *out) && !liesUnder(folder, *out);
    };
    if (isOutput(options.diff) || isOutput(options.report)) continue;
    const Path name = file.lexically_relative(folder);
    if (isPicture(file) || isPicture(other / name)) pictures.emplace(name, file);
  }
  return pictures;
}

/// Equal names pair up first, then names that differ only in letter case or picture extension.
std::vector<Comparison> pairFolders(const CompareOptions& options) {
  const auto looseName = [](Path name) {
    return foldCase((hasPictureExtension(name) ? name.replace_extension() : name).string());
  };
  const std::map<Path, Path> pictures = picturesUnder(options.picture, options.reference, options),
                             references = picturesUnder(options.reference, options.picture, options);
  std::multimap<std::string, Path> unpaired;
  for (const auto& [name, file] : references) {
    if (!pictures.contains(name)) unpaired.emplace(looseName(name), name);
  }
  std::vector<Comparison> pairs;
  for (const auto& [name, file] : pictures) {
    Comparison& pair = pairs.emplace_back(Comparison{name.string(), file});
    if (references.contains(name)) {
      pair.reference = references.at(name);
    } else if (const auto match = unpaired.find(looseName(name)); match != unpaired.end()) {
      pair.reference = references.at(match->second);
      unpaired.erase(match);
    }
  }
  for (const auto& [loose, name] : unpaired) pairs.push_back({name.string(), {}, references.at(name)});
  if (pairs.empty()) fail("{} and {} hold no pictures", options.picture.string(), options.reference.string());
  std::stable_sort(pairs.begin(), pairs.end(),
                   [](const auto& a, const auto& b) { return naturalKey(a.name) < naturalKey(b.name); });
  return pairs;
}

class Comparer {
 public:
  Comparer(const CompareOptions& options, Job& job)
      : options_(options), job_(job), folders_(job.files.isFolder(options.picture)) {
    // Whatever becomes of this run, an earlier one's verdict must not stand for it.
    for (const char* name : {"junit.xml", "index.html"}) {
      const Path old = options.report.value_or("") / name;
      const bool input =
          identityOf(old) == identityOf(options.picture) || identityOf(old) == identityOf(options.reference);
      if (options.report && !input) removeFile(old);
    }
    if (folders_ != job.files.isFolder(options.reference)) {
      const Path& other = folders_ ? options.reference : options.picture;
      fail("{}: {}; give two pictures or two folders", other.string(),
           job.files.isFile(other) ? "it is a file, and the other is a folder" : "it does not exist");
    }
    pairs_ = folders_
                 ? pairFolders(options)
                 : std::vector<Comparison>{{options.picture.filename().string(), options.picture, options.reference}};
    for (const Comparison& pair : pairs_)
      inputs_.insert({identityOf(pair.picture.value_or("")), identityOf(pair.reference.value_or(""))});
    if (options.diff && !folders_) {
      const PictureWriter trialWriter(*options.diff);
      const AtomicFile trialFile(guarded(*options.diff));
    }
    if (options.report) makeFolder(*options.report / "pictures");
  }

  std::vector<Comparison> run() && {
    Progress progress(job_.console, pairs_.size(), "picture");
    parallelFor(pairs_.size(), [&](std::size_t k) {
      compare(pairs_[k], k + 1);
      progress.advance(1);
    });
    job_.checkpoint();
    if (options_.report) {
      const std::string title = fmt::format("{} against {}", options_.picture.string(), options_.reference.string());
      writeFile(guarded(*options_.report / "junit.xml"), comparisonJunit(pairs_));
      writeFile(guarded(*options_.report / "index.html"), comparisonPage(pairs_, title));
    }
    return std::move(pairs_);
  }

 private:
  Path guarded(const Path& output) const {
    if (inputs_.contains(identityOf(output))) refuseToOverwrite(output);
    return output;
  }

  void write(const Picture& picture, const Path& path) const { PictureWriter(path).write(picture, guarded(path)); }

  /// Copies are numbered, so no name from outside becomes part of an address.
  std::string copyForReport(const std::optional<Picture>& picture, std::size_t number, std::string_view role) const {
    if (!picture || !options_.report) return "";
    std::string name = fmt::format("pictures/{:04}-{}.png", number, role);
    write(*picture, *options_.report / name);
    return name;
  }

  /// In a folder, one bad file does not stop the others.
  std::optional<Picture> read(const std::optional<Path>& path, Comparison& pair) const {
    try {
      if (path) return readPicture(job_.files, *path, job_.diagnostics);
    } catch (const Error& error) {
      if (!folders_ && !options_.report) throw;
      pair.verdict = Verdict::kUnreadable;
      pair.reason = error.what();
    }
    return std::nullopt;
  }

  /// Returns the heat map, if one is wanted.
  std::optional<Picture> judge(Picture& picture, const Picture& reference, Comparison& pair) const {
    if (options_.resize) picture = fitted(picture, reference.screen());
    if (picture.width != reference.width || picture.height != reference.height) {
      pair.verdict = Verdict::kOtherSize;
      pair.reason = fmt::format("it is {}x{} and the reference is {}x{}; --resize scales it to fit", picture.width,
                                picture.height, reference.width, reference.height);
      return std::nullopt;
    }
    const int tolerance = options_.thresholds.tolerance.value_or(0);
    pair.metrics = measure(picture, reference, tolerance);
    pair.reason = fmt::format("{}", fmt::join(breaches(*pair.metrics, options_.thresholds), "; "));
    pair.verdict = pair.reason.empty() ? Verdict::kSame : Verdict::kDifferent;
    return options_.diff || options_.report ? std::optional(heatMap(picture, reference, tolerance)) : std::nullopt;
  }

  void compare(Comparison& pair, std::size_t number) const {
    if (!pair.picture || !pair.reference) {
      pair.verdict = pair.picture ? Verdict::kExtra : Verdict::kMissing;
      pair.reason = fmt::format("it is only in {}", (pair.picture ? options_.picture : options_.reference).string());
    }
    std::optional<Picture> picture = read(pair.picture, pair);
    const std::optional<Picture> reference = read(pair.reference, pair);
    const std::optional<Picture> heat = picture && reference ? judge(*picture, *reference, pair) : std::nullopt;
    if (!heat && options_.diff)
      job_.diagnostics.note("{}: it gets no heat map, which takes two pictures of one size", pair.name);
    if (!folders_) job_.checkpoint();
    if (heat && options_.diff) {
      const Path path =
          folders_ ? *options_.diff / (pair.name + (extensionOf(pair.name) == "png" ? "" : ".png")) : *options_.diff;
      if (folders_) makeFolder(path.parent_path());
      write(*heat, path);
    }
    if (picture || reference) pair.tallness = (reference ? *reference : *picture).screen().tallness();
    pair.pictureCopy = copyForReport(picture, number, "picture");
    pair.referenceCopy = copyForReport(reference, number, "reference");
    pair.heatMapCopy = copyForReport(heat, number, "error");
  }

  const CompareOptions& options_;
  Job& job_;
  bool folders_;
  std::vector<Comparison> pairs_;
  std::set<Path> inputs_;
};

Json toJson(const Comparison& c) {
  const auto path = [](const std::optional<Path>& p) { return p ? Json(toUtf8(p->string())) : Json(); };
  const auto metric = [&](double Metrics::*field) {
    return c.metrics && std::isfinite(*c.metrics.*field) ? Json(*c.metrics.*field) : Json();
  };
  return {{"name", toUtf8(c.name)},
          {"picture", path(c.picture)},
          {"reference", path(c.reference)},
          {"status", c.verdictName()},
          {"reason", toUtf8(c.reason)},
          {"max_error", metric(&Metrics::largestError)},
          {"mean_error", metric(&Metrics::meanError)},
          {"psnr", metric(&Metrics::psnr)},
          {"percent_beyond", metric(&Metrics::beyond)},
          {"percent_perceptual", metric(&Metrics::visible)}};
}

ExitStatus runCompare(const CompareOptions& options, Job& job) {
  const std::vector<Comparison> pairs = Comparer(options, job).run();
  const auto different = std::count_if(pairs.begin(), pairs.end(), [](const Comparison& c) { return !c.same(); });
  if (options.json) {
    Json list = Json::array();
    for (const Comparison& pair : pairs) list.push_back(toJson(pair));
    printJson(job.console, {{"same", different == 0},
                            {"compared", pairs.size()},
                            {"different", different},
                            {"pictures", list},
                            {"warnings", job.diagnostics.warnings()}});
  } else {
    for (const Comparison& pair : pairs)
      job.console.print("{}: {}: {}", pair.name, pair.verdictName(), pair.describe());
    if (pairs.size() > 1) job.console.summary(fmt::format("{} of {} differ", different, pairs.size()));
  }
  for (const Comparison& pair : pairs) {
    if (pair.verdict == Verdict::kUnreadable) throw Error(pair.reason);
  }
  return different == 0 ? kDone : kDifferent;
}

}  // namespace

Command compareCommand() {
  return makeCommand<CompareOptions>("compare", "Compare pictures with references; status 1 if they differ", declare,
                                     runCompare);
}

}  // namespace reimagine
