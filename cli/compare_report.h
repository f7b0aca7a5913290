// The outcome of comparing pictures, and its forms as a web page and a JUnit file.
#pragma once

#include <span>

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
  /// In the report's folder; "" if there is none.
  std::string pictureCopy{}, referenceCopy{}, heatMapCopy{};
  float tallness = 0;

  bool same() const { return verdict == Verdict::kSame; }
  const char* verdictName() const;
  /// The reason and the figures, on one line.
  std::string describe() const;
};

/// Worst first, each with a wipe between its two pictures.
std::string comparisonPage(std::vector<Comparison> comparisons, std::string_view title);
std::string comparisonJunit(std::span<const Comparison> comparisons);

}  // namespace reimagine
