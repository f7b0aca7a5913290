// reimagine convert
#include "base/parallel.h"
#include "cli/commands.h"
#include "cli/destination.h"
#include "cli/progress.h"
#include "cli/scene_options.h"
#include "files/disk.h"
#include "image/video/picture_sequence.h"

namespace reimagine {
namespace {

struct ConvertOptions {
  Path input, output;
  OutputOptions writing;
};

void declare(Command& command, ConvertOptions& o) {
  command.addOperand("PICTURE", o.input,
                     "A picture or an animation of then or now, a folder, or a pattern such as f.####.png");
  command.addOperand("OUT", o.output,
                     "A picture, video or pattern, whose extension picks the format; or a folder for PNGs");
  addOutput(command, o.writing);
}

class Converter {
 public:
  Converter(const ConvertOptions& options, Job& job) : options_(options), job_(job) {}

  /// Returns the closing line.
  std::string convert(const Path& input, PictureSequence& frames, const Path& output) const {
    // The rate of a file is the mean of its frames' times, so a few are read before the first is written.
    constexpr int kFramesForRate = 12;
    Destination destination(output, options_.writing);
    std::deque<PictureSequence::Frame> batch;
    const auto fill = [&](int count) {
      while (std::ssize(batch) < count && frames.upcoming()) batch.push_back(frames.take());
    };
    fill(destination.isVideo() ? kFramesForRate : 1);
    if (destination.isStill() && frames.upcoming()) {
      job_.diagnostics.warn(
          "{}: it holds several frames, and only the first is read; for all, name the output like {}.####{}",
          input.string(), output.stem().string(), output.extension().string());
    }

    std::optional<Screen> screen;
    std::size_t count = 0;
    for (; !batch.empty(); batch.clear(), fill(destination.isStill() ? 0 : threadCount())) {
      std::vector<Picture> pictures(batch.size());
      parallelFor(batch.size(), [&](std::size_t k) { pictures[k] = batch[k].read(); });
      job_.checkpoint();
      if (!screen) {
        screen = pictures.front().screen();
        destination.open(*screen, frames.framesPerSecond().value_or(25), job_);
        screen = destination.written(*screen);
      }
      const auto write = [&](std::size_t k) {
        const Path path = destination.pathOf(batch[k].number);
        if (disk().isFile(path) && liesUnder(batch[k].file, path)) refuseToOverwrite(path);
        destination.write(batch[k].number, pictures[k]);
      };
      for (std::size_t k = 0; destination.isVideo() && k < batch.size(); ++k) write(k);
      if (!destination.isVideo()) parallelFor(batch.size(), write);
      count += batch.size();
    }
    job_.checkpoint();
    destination.close();
    return fmt::format("{}: {}{}x{}", output.string(), count > 1 ? counted(count, "frame") + " of " : "", screen->width,
                       screen->height);
  }

  /// Into the output folder, under `name`: as one PNG, or as numbered ones.
  std::string convertInto(const Path& input, const Path& name) const {
    PictureSequence frames(job_.files, input, job_.diagnostics);
    std::string stem = name.string();
    std::replace(stem.begin(), stem.end(), '#', '_');
    return convert(input, frames, options_.output / (stem + (frames.isStill() ? ".png" : ".####.png")));
  }

  /// Every picture under a folder. One bad file does not stop the others.
  ExitStatus convertFolder() const {
    Listing listing = listFiles(job_.files, options_.input, true, Links::kAnywhere);
    std::vector<Path>& files = listing.files;
    for (const std::string& problem : listing.problems) job_.diagnostics.warn("{}", problem);
    const bool within = !liesUnder(options_.input, options_.output);
    std::erase_if(files, [&](const Path& f) {
      return !looksLikePicture(job_.files, f) || (within && liesUnder(f, options_.output));
    });
    if (files.empty()) fail("{}: it holds no pictures", options_.input.string());

    // A name keeps its extension if that is a number, or if another would come out the same.
    std::vector<Path> names;
    std::map<std::string, int> uses;
    std::set<Path> inputs;
    for (const Path& file : files) {
      Path& name = names.emplace_back(file.lexically_relative(options_.input));
      if (extensionOf(name).find_first_not_of("0123456789") != std::string::npos) name.replace_extension();
      ++uses[foldCase(name.string())];
      inputs.insert(identityOf(file));
    }
    std::atomic<std::size_t> failures = 0;
    Progress progress(job_.console, files.size(), "file");
    parallelFor(files.size(), [&](std::size_t k) {
      try {
        const Path name =
            uses.at(foldCase(names[k].string())) > 1 ? files[k].lexically_relative(options_.input) : names[k];
        if (const Path out = options_.output / (name.string() + ".png"); inputs.contains(identityOf(out)))
          refuseToOverwrite(out);
        convertInto(files[k], name);
      } catch (const Error& error) {
        job_.console.error(error.what());
        ++failures;
      }
      progress.advance(1);
    });
    job_.checkpoint();
    job_.console.summary(fmt::format("{}: {} of {} converted", options_.output.string(), files.size() - failures,
                                     counted(files.size(), "file")));
    return failures == 0 ? kDone : kFailed;
  }

 private:
  const ConvertOptions& options_;
  Job& job_;
};

ExitStatus runConvert(const ConvertOptions& options, Job& job) {
  const Converter converter(options, job);
  const bool manyFiles = job.files.isFolder(options.input) || isPattern(job.files, options.input);
  const bool toFolder = disk().isFolder(options.output) || !options.output.has_filename() ||
                        (!options.output.has_extension() && !FrameNames(options.output).numbered());
  if (toFolder && job.files.isFolder(options.input)) return converter.convertFolder();

  // A wrong name is refused before any reading.
  if (!toFolder && !isVideo(options.output)) PictureWriter{options.output};
  PictureSequence frames(job.files, options.input, job.diagnostics);
  Path output = options.output;
  if (toFolder && (!frames.isStill() || disk().isFolder(output) || !output.has_filename())) {
    const Path name = options.input.filename();
    output /= manyFiles ? (extensionOf(name).find('#') == std::string::npos ? name.stem() : name).string() + ".png"
                        : name.stem().string() + (frames.isStill() ? ".png" : ".####.png");
  }
  job.console.summary(converter.convert(options.input, frames, output));
  return kDone;
}

}  // namespace

Command convertCommand() {
  return makeCommand<ConvertOptions>("convert", "Convert pictures and animations", declare, runConvert);
}

}  // namespace reimagine
