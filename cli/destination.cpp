#include "cli/destination.h"

namespace reimagine {

Destination::Destination(Path output, ColourScheme scheme)
    : path_(std::move(output)), names_(path_), scheme_(std::move(scheme)) {
  if (!reimagine::isVideo(path_)) {
    pictures_.emplace(path_, scheme_);
  } else if (isNumbered()) {
    fail("{}: a video holds all its frames; take the # out of its name, or end it with .png", path_.string());
  }
  makeFolder(path_.parent_path());
  const AtomicFile trial(path_);
}

void Destination::open(const Screen& screen, double framesPerSecond, Job& job) {
  screen_ = screen;
  if (isVideo()) film_ = openVideo(path_, screen, framesPerSecond, scheme_, job.diagnostics);
}

void Destination::write(int frame, const Picture& picture) {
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
