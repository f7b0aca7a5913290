#include "base/diagnostics.h"

#include <algorithm>

#include "base/limits.h"
#include "base/text.h"

namespace reimagine {

void Diagnostics::add(std::vector<std::string>& list, const std::string& text) {
  const std::scoped_lock lock(mutex_);
  if (list.size() > limits::kMessages || !seen_.insert(text).second) return;
  list.push_back(list.size() < limits::kMessages ? printable(text) : "further messages are left out");
}

std::vector<std::string> Diagnostics::copy(const std::vector<std::string>& list, std::size_t skip) const {
  const std::scoped_lock lock(mutex_);
  return {list.begin() + std::min(skip, list.size()), list.end()};
}

}  // namespace reimagine
