#include "cli/frame_names.h"

#include <fmt/format.h>

namespace reimagine {

FrameNames::FrameNames(const Path& pattern) : before_(pattern.string()) {
  const std::size_t lastPair = before_.rfind("##");
  if (lastPair == std::string::npos || before_.find('/', lastPair) != std::string::npos) return;
  const std::size_t start = before_.find_last_not_of('#', lastPair) + 1, end = lastPair + 2;
  digits_ = end - start;
  after_ = before_.substr(end);
  before_.resize(start);
}

Path FrameNames::operator()(int frame) const {
  return numbered() ? fmt::format("{}{:0{}}{}", before_, frame, digits_, after_) : before_;
}

}  // namespace reimagine
