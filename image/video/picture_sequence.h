// An animation is a sequence of numbered pictures, whatever holds it: one file, a folder, or names with a pattern.
#pragma once

#include <deque>
#include <functional>

#include "files/tree.h"
#include "image/video/frame_reader.h"

namespace reimagine {

/// By its content, or by its extension so that a ruined one is not overlooked.
bool looksLikePicture(const FileTree& tree, const Path& file);

/// Whether `path` is a pattern such as `shot.####.png`, and not a file that is really called so.
bool isPattern(const FileTree& tree, const Path& path);

/// Whether all `files` have the same name but for a number, and so each has its own.
bool areNumberedAlike(std::span<const Path> files);

class PictureSequence {
 public:
  struct Frame {
    int number;
    Path file;
    std::function<Picture()> read;  ///< once, from any thread
  };

  /// A folder's pictures have the numbers in their names if those are alike. Other frames count from 1.
  PictureSequence(const FileTree& tree, const Path& path, Diagnostics& diagnostics);

  bool inOneFile() const { return reader_ != nullptr; }
  bool isStill() const { return still_; }
  std::optional<double> framesPerSecond() const { return reader_ ? reader_->framesPerSecond() : std::nullopt; }

  /// The number of the next frame; nothing after the last.
  std::optional<int> upcoming() const {
    return waiting_.empty() ? std::nullopt : std::optional(waiting_.front().number);
  }
  Frame take();
  /// For frames in one file, which have no numbers of their own, before any is taken.
  void startAt(int number);

 private:
  void readAhead();

  Path path_;
  FrameReaderPtr reader_;
  std::deque<Frame> waiting_;
  int nextNumber_ = 1;
  bool still_ = false;
};

}  // namespace reimagine
