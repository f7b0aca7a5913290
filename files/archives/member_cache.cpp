#include "files/archives/member_cache.h"

namespace reimagine::archives {

std::shared_ptr<const Member> MemberCache::unpacked(const FileTree& tree, const Path& file) {
  const std::shared_ptr<Slot> slot = slotFor({fromRoot(file), tree.fingerprintOf(file)});
  const std::scoped_lock lock(slot->unpacking);
  if (!slot->member) {
    slot->member = std::make_shared<Member>(unpackFile(*tree.open(file)));
    weigh(*slot, slot->member->weight());
  }
  return slot->member;
}

std::shared_ptr<MemberCache::Slot> MemberCache::slotFor(const Key& key) {
  const std::scoped_lock lock(mutex_);
  if (const auto found = byKey_.find(key); found != byKey_.end()) {
    byAge_.splice(byAge_.begin(), byAge_, found->second);
  } else {
    byAge_.push_front(std::make_shared<Slot>());
    byAge_.front()->key = key;
    byKey_.emplace(key, byAge_.begin());
  }
  return byAge_.front();
}

void MemberCache::weigh(Slot& slot, std::size_t weight) {
  const std::scoped_lock lock(mutex_);
  const auto found = byKey_.find(slot.key);
  if (found == byKey_.end() || found->second->get() != &slot) return;  // dropped while it was being unpacked
  byAge_.splice(byAge_.begin(), byAge_, found->second);
  held_ += slot.weight = weight;
  for (; held_ > capacity_ && byAge_.size() > 1; byAge_.pop_back()) {
    held_ -= byAge_.back()->weight;
    byKey_.erase(byAge_.back()->key);
  }
}

}  // namespace reimagine::archives
