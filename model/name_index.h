// Finds numbered things by the names that other things call them.
#pragma once

#include <map>
#include <optional>

#include "base/text.h"

namespace reimagine {

class NameIndex {
 public:
  void add(const std::string& name, int number) {
    exact_.emplace(name, number);
    folded_.emplace(foldCase(name), number);
  }

  /// The first with exactly that name, or else the first whose name differs only in letter case.
  std::optional<int> find(const std::string& name) const {
    if (const auto entry = exact_.find(name); entry != exact_.end()) return entry->second;
    const auto entry = folded_.find(foldCase(name));
    return entry == folded_.end() ? std::nullopt : std::optional(entry->second);
  }

 private:
  std::map<std::string, int> exact_, folded_;
};

}  // namespace reimagine
