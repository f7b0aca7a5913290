#include "cli/destination.h"

#include "image/compare/compare.h"

namespace reimagine {

Destination::Destination(Path output, const OutputOptions& options, ColourScheme scheme)
    : path_(std::move(output)), names_(path_), options_(options), scheme_(std::move(scheme)) {
  if (options.mode && options.mode != scheme_.mode) scheme_ = {*options.mode};
  if (!reimagine::isVideo(path_)) {
    pictures_.emplace(path_, scheme_);
  } else if (isNumbered()) {
    fail("{}: a video holds all its frames; take the # out of its name, or end it with .png", path_.string());
  }
  makeFolder(path_.parent_path());
  const AtomicFile trial(path_);
}

/// The side that has too few pixels grows, so nothing is lost.
Screen Destination::written(const Screen& screen) const {
  if (!options_.squarePixels) return screen;
  const float ratio = screen.aspect.ratio();
  const long width = std::lround(static_cast<float>(screen.width) * max(ratio, 1)),
             height = std::lround(static_cast<float>(screen.height) / min(ratio, 1));
  checkPictureSize(width, height, "--square-pixels");
  return {static_cast<int>(width), static_cast<int>(height)};
}

void Destination::open(const Screen& screen, double framesPerSecond, Job& job) {
  screen_ = written(screen);
  if (isVideo())
    film_ = openVideo(path_, screen_, options_.framesPerSecond.value_or(framesPerSecond), scheme_, job.diagnostics);
  if (!isVideo() && options_.framesPerSecond) job.diagnostics.note("--fps does nothing: only a video has a rate");
}

void Destination::write(int frame, const Picture& picture) {
  if (options_.squarePixels && picture.aspect.x != picture.aspect.y) {
    Picture resampled = fitted(picture, written(picture.screen()));
    resampled.aspect = {};
    return write(frame, resampled);
  }
  if (pictures_) return pictures_->write(picture, names_(frame));
  if (picture.width != screen_.width || picture.height != screen_.height) {
    fail("{}: frame {} is {}x{}, and a video's frames must all be {}x{} like its first", path_.string(), frame,
         picture.width, picture.height, screen_.width, screen_.height);
  }
  film_->add(picture);
}

void Destination::close() {
  if (film_) film_->finish();
}

}  // namespace reimagine
