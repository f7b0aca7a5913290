// The outcome of comparing pictures, and its forms as a web page and a JUnit file.
#pragma once

#include <span>

#include "cli/json.h"
#include "files/path.h"
#include "image/compare/compare.h"

namespace reimagine {

struct Comparison {
  /// From worst to best.
  enum class Verdict { kUnreadable, kMissing, kExtra, kOtherSize, kDifferent, kSame };

  std::string name;
  std::optional<Path> picture{}, reference{};
  Verdict verdict = Verdict::kSame;
  std::string reason{};
  std::optional<Metrics> metrics{};
  std::string sequence{};  ///< the name of the animation that it is a frame of, if any
  std::optional<int> frame{};
  bool resized = false;

  /// A picture in the report's folder.
  struct Copy {
    std::string file;
    Screen screen;
  };
  std::optional<Copy> pictureCopy{}, referenceCopy{}, heatMapCopy{};

  bool same() const { return verdict == Verdict::kSame; }
  bool identical() const;
  const char* verdictName() const;
  /// The reason and the figures, on one line.
  std::string describe() const;
};

Json toJson(const Comparison& comparison);

std::string comparisonPage(std::span<const Comparison> comparisons, const Path& picture, const Path& reference,
                           const Thresholds& thresholds);
std::string comparisonJunit(std::span<const Comparison> comparisons);

}  // namespace reimagine
