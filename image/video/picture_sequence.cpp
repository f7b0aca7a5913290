#include "image/video/picture_sequence.h"

#include "base/text.h"
#include "image/picture_formats.h"
#include "image/picture_reader.h"
#include "image/video/frame_names.h"

namespace reimagine {

bool looksLikePicture(const FileTree& tree, const Path& file) {
  return formatByExtension(extensionOf(file)) || formatByContent(readBeginning(tree, file));
}

bool isPattern(const FileTree& tree, const Path& path) {
  return FrameNames(path).numbered() && tree.kindOf(path) == FileTree::Kind::kMissing;
}

bool areNumberedAlike(std::span<const Path> files) {
  const auto names = files.empty() ? std::nullopt : FrameNames::behind(files.front());
  std::set<int> numbers;
  return names && std::all_of(files.begin(), files.end(), [&](const Path& file) {
           const auto number = names->numberOf(file);
           return number && file.parent_path() == files.front().parent_path() && numbers.insert(*number).second;
         });
}

PictureSequence::PictureSequence(const FileTree& tree, const Path& path, Diagnostics& diagnostics) : path_(path) {
  const bool pattern = isPattern(tree, path);
  if (!pattern && !tree.isFolder(path)) {
    reader_ = openFrames(tree.open(path), path.string(), diagnostics);
    readAhead();
    readAhead();
    still_ = waiting_.size() == 1;
    return;
  }

  const Path folder = !pattern ? path : path.has_parent_path() ? path.parent_path() : ".";
  auto [files, problems, archives] = listFiles(tree, folder, false, Links::kAnywhere);
  if (!problems.empty()) throw Error(problems.front());
  // A frame that is ruined is still one, if it is named like the others.
  const auto first = std::find_if(files.begin(), files.end(),
                                  [&](const Path& file) { return pattern || looksLikePicture(tree, file); });
  const auto names = pattern ? FrameNames(path) : first == files.end() ? std::nullopt : FrameNames::behind(*first);
  std::erase_if(files, [&](const Path& file) {
    return !(names && names->numberOf(file)) && (pattern || !looksLikePicture(tree, file));
  });
  if (files.empty()) fail("{}: {}", path.string(), pattern ? "no file has a name like that" : "it holds no pictures");

  const bool numbered = pattern || areNumberedAlike(files);
  for (const Path& listed : files) {
    const Path file = pattern ? path.parent_path() / listed.filename() : listed;
    const int number = numbered ? names->numberOf(file).value() : nextNumber_++;
    if (!waiting_.empty() && waiting_.back().number == number)
      fail("{} and {} are both frame {}", waiting_.back().file.string(), file.string(), number);
    waiting_.push_back({number, file, [&tree, file, &diagnostics] { return readPicture(tree, file, diagnostics); }});
  }
}

void PictureSequence::readAhead() {
  std::optional<Picture> picture = reader_->next();
  if (!picture) return;
  if (nextNumber_ > limits::kFrames)
    fail<LimitError>("{}: it is past the limit of {} frames", path_.string(), limits::kFrames);
  waiting_.push_back({nextNumber_++, path_, [held = std::move(*picture)]() mutable { return std::move(held); }});
}

PictureSequence::Frame PictureSequence::take() {
  Frame frame = std::move(waiting_.front());
  waiting_.pop_front();
  if (reader_ && waiting_.empty() && !still_) readAhead();
  return frame;
}

void PictureSequence::startAt(int number) {
  nextNumber_ = number;
  for (Frame& frame : waiting_) frame.number = nextNumber_++;
}

}  // namespace reimagine
