// reimagine compare
#include <fmt/format.h>
#include <climits>
#include <mutex>

#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/compare_pairs.h"
#include "cli/compare_report.h"
#include "cli/json.h"
#include "cli/progress.h"
#include "image/picture_writer.h"
#include "image/video/frame_names.h"
#include "image/video/picture_sequence.h"

namespace reimagine {
namespace {

struct CompareOptions {
  Path picture, reference;
  Thresholds thresholds;
  bool resize = false, json = false;
  std::optional<Path> diff, report;
};

void declare(Command& command, CompareOptions& o) {
  command.addOperand("A", o.picture, "A picture, an animation, a folder, or a pattern such as f.####.png");
  command.addOperand("B", o.reference, "The reference, in any of those forms");
  const Options add(command, "Thresholds");
  Thresholds& t = o.thresholds;
  add.number("--tolerance", "N", t.tolerance, 0, 255, "Levels by which a pixel may differ (default: 0)");
  add.number("--max-share", "PERCENT", t.mostBeyond, 0, 100,
             "Of pixels beyond the tolerance (default: 0, unless only other thresholds are given)");
  add.number("--max-error", "LEVELS", t.largestError, 0, 255, "Of any pixel");
  add.number("--max-mean", "LEVELS", t.meanError, 0, 255, "The mean error");
  add.number("--min-psnr", "DB", t.leastPsnr, 0, 200, "The peak signal-to-noise ratio");
  add.number("--max-perceptual", "PERCENT", t.mostVisible, 0, 100, "Of pixels that look different, by CIELAB");
  const Options output(command, "Output");
  output.flag("--resize", o.resize, "Scale A to the reference's size, allowing for pixel aspects");
  output.flag("--json", o.json, "Print JSON");
  output.path("--diff", "OUT", o.diff, "Write a heat map; for several, OUT is a folder or a pattern");
  output.path("--report", "DIR", o.report, "Write index.html and junit.xml");
}

using Verdict = Comparison::Verdict;

using Frame = PictureSequence::Frame;

class Comparer {
 public:
  Comparer(const CompareOptions& options, Job& job)
      : options_(options),
        job_(job),
        folders_(job.files.isFolder(options.picture) && job.files.isFolder(options.reference)) {
    protect(options.picture);
    protect(options.reference);
    // Whatever becomes of this run, an earlier one's verdict must not stand for it.
    for (const char* name : {"junit.xml", "index.html"}) {
      if (options.report) removeFile(guarded(*options.report / name));
    }
    std::vector<Path> outputs;
    for (const auto& output : {options.diff, options.report}) {
      if (output) outputs.push_back(*output);
    }
    files_ = folders_ ? pairFolders(job.files, options.picture, options.reference, outputs)
                      : std::vector<FilePair>{
                            {fromRoot(options.picture).filename().string(), options.picture, options.reference}};
    for (const FilePair& pair : files_) protect(pair.picture.value_or("")), protect(pair.reference.value_or(""));
    if (options.diff && !folders_ && options.diff->has_extension()) {
      const PictureWriter trialWriter(*options.diff);
      makeFolder(options.diff->parent_path());
      const AtomicFile trialFile(guarded(*options.diff));
    }
    if (options.report) makeFolder(*options.report / "pictures");
  }

  std::vector<Comparison> run() && {
    std::vector<std::vector<Comparison>> byFile(files_.size());
    Progress progress(job_.console, files_.size(), "picture");
    parallelFor(files_.size(), [&](std::size_t k) {
      byFile[k] = compareFiles(files_[k], k + 1);
      progress.advance(1);
    });
    std::vector<Comparison> all = std::move(byFile.front());
    for (std::size_t k = 1; k < byFile.size(); ++k)
      std::move(byFile[k].begin(), byFile[k].end(), std::back_inserter(all));
    if (folders_) markSequences(all);

    job_.checkpoint();
    if (worstHeat_) write(worstHeat_->second, *options_.diff);
    if (options_.report) {
      writeFile(*options_.report / "junit.xml", comparisonJunit(all));
      writeFile(*options_.report / "index.html",
                comparisonPage(all, options_.picture, options_.reference, options_.thresholds));
    }
    return all;
  }

 private:
  void protect(const Path& input) {
    const std::scoped_lock lock(mutex_);
    inputs_.insert(identityOf(input));
  }

  Path guarded(const Path& output) {
    const std::scoped_lock lock(mutex_);
    if (inputs_.contains(identityOf(output))) refuseToOverwrite(output);
    return output;
  }

  void write(const Picture& picture, const Path& path) {
    makeFolder(path.parent_path());
    PictureWriter(path).write(picture, guarded(path));
  }

  /// Files that are named alike but for a number are the frames of a sequence.
  static void markSequences(std::vector<Comparison>& all) {
    std::map<std::string, std::vector<Comparison*>> series;
    for (Comparison& c : all) {
      if (const auto names = c.frame ? std::nullopt : FrameNames::behind(c.name))
        series[names->pattern()].push_back(&c);
    }
    for (const auto& [pattern, members] : series) {
      for (Comparison* c : members) {
        if (members.size() > 1) c->sequence = pattern, c->frame = FrameNames::behind(c->name)->numberOf(c->name);
      }
    }
  }

  /// Among several, or for a report, one bad file does not stop the others.
  template <class Read>
  void attempt(Comparison& c, Read read) const {
    try {
      read();
    } catch (const Error& error) {
      if (!folders_ && !c.frame && !options_.report) throw;
      c.verdict = Verdict::kUnreadable;
      c.reason = error.what();
    }
  }

  /// One comparison for two stills, or one for each frame number that either side has.
  std::vector<Comparison> compareFiles(const FilePair& files, std::size_t number) {
    Comparison whole{files.name, files.picture, files.reference};
    std::optional<PictureSequence> ours, theirs;
    if (files.picture) attempt(whole, [&] { ours.emplace(job_.files, *files.picture, job_.diagnostics); });
    if (files.reference) attempt(whole, [&] { theirs.emplace(job_.files, *files.reference, job_.diagnostics); });
    if (!ours || !theirs || (ours->isStill() && theirs->isStill())) {
      compare(whole, ours ? ours->take() : Frame{}, theirs ? theirs->take() : Frame{}, fmt::format("{:04}", number));
      return {whole};
    }
    for (const auto& [one, other] : {std::pair(&*ours, &*theirs), std::pair(&*theirs, &*ours)}) {
      if (one->isStill() && !other->inOneFile()) {
        fail("{}: it is one picture, and the other is a folder of them; give two pictures, or two sequences",
             one->take().file.string());
      }
      if (one->inOneFile() && !other->inOneFile() && other->upcoming() == 0) one->startAt(0);
    }

    std::vector<Comparison> all;
    while (ours->upcoming() || theirs->upcoming()) {
      std::vector<std::pair<Frame, Frame>> batch;
      while (std::ssize(batch) < threadCount() && (ours->upcoming() || theirs->upcoming())) {
        const int frame = std::min(ours->upcoming().value_or(INT_MAX), theirs->upcoming().value_or(INT_MAX));
        const auto take = [&](PictureSequence& side) { return side.upcoming() == frame ? side.take() : Frame{}; };
        const auto& [a, b] = batch.emplace_back(take(*ours), take(*theirs));
        const auto fileOf = [](const Frame& f) { return f.read ? std::optional(f.file) : std::nullopt; };
        Comparison& c =
            all.emplace_back(Comparison{fmt::format("{} frame {}", files.name, frame), fileOf(a), fileOf(b)});
        c.sequence = files.name;
        c.frame = frame;
      }
      parallelFor(batch.size(), [&](std::size_t k) {
        Comparison& c = all[all.size() - batch.size() + k];
        compare(c, batch[k].first, batch[k].second, fmt::format("{:04}.{:04}", number, *c.frame));
      });
    }
    return all;
  }

  /// Returns the heat map, if one is wanted.
  std::optional<Picture> judge(Picture& picture, const Picture& reference, Comparison& c) const {
    const auto fits = [&] { return picture.width == reference.width && picture.height == reference.height; };
    c.resized = options_.resize && !fits();
    if (options_.resize) picture = fitted(picture, reference.screen());
    if (!fits()) {
      c.verdict = Verdict::kOtherSize;
      c.reason = fmt::format("it is {}x{} and the reference is {}x{}; --resize scales it to fit", picture.width,
                             picture.height, reference.width, reference.height);
      return std::nullopt;
    }
    const double tolerance = options_.thresholds.tolerance.value_or(0);
    c.metrics = measure(picture, reference, tolerance);
    c.reason = fmt::format("{}", fmt::join(breaches(*c.metrics, options_.thresholds), "; "));
    c.verdict = c.reason.empty() ? Verdict::kSame : Verdict::kDifferent;
    return options_.diff || options_.report ? std::optional(heatMap(picture, reference, tolerance)) : std::nullopt;
  }

  /// A frame that cannot be read stands for none.
  void compare(Comparison& c, const Frame& ours, const Frame& theirs, const std::string& label) {
    if (!c.picture || !c.reference) {
      c.verdict = c.verdict == Verdict::kUnreadable ? c.verdict : c.picture ? Verdict::kExtra : Verdict::kMissing;
      if (c.reason.empty())
        c.reason = fmt::format("it is only in {}", (c.picture ? options_.picture : options_.reference).string());
    }
    std::optional<Picture> picture, reference;
    if (ours.read) attempt(c, [&] { picture = ours.read(); });
    if (theirs.read) attempt(c, [&] { reference = theirs.read(); });
    const std::optional<Picture> heat = picture && reference ? judge(*picture, *reference, c) : std::nullopt;
    if (!folders_) job_.checkpoint();

    if (options_.diff && heat) saveHeatMap(*heat, c);
    if (options_.diff && !heat)
      job_.diagnostics.note("{}: it gets no heat map, which takes two pictures of one size", c.name);
    // Copies are numbered, so no name from outside becomes part of an address.
    const auto copy = [&](const std::optional<Picture>& shown,
                          std::string_view role) -> std::optional<Comparison::Copy> {
      if (!shown || !options_.report) return std::nullopt;
      const std::string name = fmt::format("pictures/{}-{}.png", label, role);
      write(*shown, *options_.report / name);
      return Comparison::Copy{name, shown->screen()};
    };
    c.pictureCopy = copy(picture, "picture");
    c.referenceCopy = copy(reference, "reference");
    c.heatMapCopy = copy(heat, "error");
  }

  /// One picture's name gets the worst of several frames.
  void saveHeatMap(const Picture& heat, const Comparison& c) {
    const Path& out = *options_.diff;
    if (FrameNames(out).numbered() && c.frame && !folders_)
      return write(heat, guardedFrame(FrameNames(out)(*c.frame), c));
    if (c.frame && (folders_ || !out.has_extension()))
      return write(heat, guardedFrame(out / fmt::format("{}.{:04}.png", c.sequence, *c.frame), c));
    if (folders_) return write(heat, out / (c.name + (extensionOf(c.name) == "png" ? "" : ".png")));
    const std::scoped_lock lock(mutex_);
    const std::pair rank(c.metrics->psnr, c.frame.value_or(0));
    if (!worstHeat_ || rank < worstHeat_->first) worstHeat_.emplace(rank, heat);
  }

  Path guardedFrame(const Path& output, const Comparison& c) {
    protect(*c.picture), protect(*c.reference);
    return output;
  }

  const CompareOptions& options_;
  Job& job_;
  bool folders_;
  std::vector<FilePair> files_;
  std::mutex mutex_;
  std::set<Path> inputs_;
  std::optional<std::pair<std::pair<double, int>, Picture>> worstHeat_;
};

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
