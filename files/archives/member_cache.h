// Keeps the files that were unpacked last, in a bounded amount of memory.
#pragma once

#include <list>
#include <mutex>

#include "files/archives/member.h"

namespace reimagine::archives {

/// Safe to share between threads: those that want the same file wait for the one that unpacks it.
class MemberCache {
 public:
  /// The file used last is kept even if it is larger than `capacity`.
  explicit MemberCache(std::size_t capacity) : capacity_(capacity) {}

  std::shared_ptr<const Member> unpacked(const FileTree& tree, const Path& file);

 private:
  using Key = std::pair<std::string, Fingerprint>;
  struct Slot {
    Key key;
    std::size_t weight = 0;
    std::mutex unpacking;
    std::shared_ptr<const Member> member;
  };
  using Slots = std::list<std::shared_ptr<Slot>>;

  std::shared_ptr<Slot> slotFor(const Key& key);
  void weigh(Slot& slot, std::size_t weight);

  std::size_t capacity_, held_ = 0;
  std::mutex mutex_;
  Slots byAge_;  ///< the latest first
  std::map<Key, Slots::iterator> byKey_;
};

}  // namespace reimagine::archives
