// The making of one entry's pictures, within a time limit.
#pragma once

#include "base/stopwatch.h"
#include "cli/gallery/entry.h"
#include "loader/load.h"
#include "tracer/renderer.h"

namespace reimagine::gallery {

/// Not an Error, so that no reader takes it for damage and carries on.
struct OutOfTime : std::exception {};

/// For one thread. It writes nothing, so whatever goes wrong in it is the fault of the entry alone.
class Sitting {
 public:
  Sitting(int number, FileFinder& finder, Renderer& renderer, double seconds)
      : library(finder, diagnostics), number_(number), renderer_(renderer), seconds_(seconds) {}

  double timeLimit() const { return seconds_; }
  /// Throws OutOfTime. From any thread.
  void checkTime() const;

  /// The result checks the time at each pose.
  Loaded load(const LoadRequest& request);
  Picture shoot(Scene scene, const Screen& screen);

  /// Adds a picture to those that are to be written, and returns its path in the gallery.
  std::string keep(const Picture& picture, std::string_view role = "");
  /// The same, with the shape in which the page is to show it.
  Json keepShaped(const Picture& picture, std::string_view role);
  void addFact(std::string_view label, std::string_view value);

  Diagnostics diagnostics;
  Library library;
  Json shown = Json::object();  ///< see `Shown` in pages/gallery.js
  std::map<std::string, Bytes> pictures;

 private:
  int number_;
  Renderer& renderer_;
  double seconds_;
  Stopwatch stopwatch_;
};

/// Whether a path in a gallery is one that `keep` could have given.
bool isPictureOfGallery(const std::string& path);

/// Up to `most` of the numbers below `count`, evenly spread from 0 on.
std::vector<int> spreadOver(int count, int most);

}  // namespace reimagine::gallery
