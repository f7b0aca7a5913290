// What the reader of an archive or a floppy hands over, and what it may spend on that.
#pragma once

#include <algorithm>

#include "base/limits.h"
#include "files/byte_reader.h"

namespace reimagine::archives {

struct Item {
  std::string path;  ///< as stored, with slashes
  bool folder = false;
  Bytes bytes{};
  std::string damage{};  ///< why it has no bytes
};

struct Contents {
  std::string volume;
  std::vector<Item> items;
  std::vector<std::string> problems;  ///< that belong to no one item
};

/// Shared by all that is nested in one file, so that nesting cannot multiply it.
class Allowance {
 public:
  explicit Allowance(std::size_t packedSize)
      : limit_(std::min(limits::kUnpackedBytes, limits::kFreelyUnpacked + limits::kExpansion * packedSize)) {}

  void check(std::size_t bytes) const {
    if (bytes > limit_ - spent_) fail<LimitError>("it unpacks past the limit of {} MiB for this file", limit_ >> 20);
  }
  void spend(std::size_t bytes) {
    check(bytes);
    spent_ += bytes;
  }
  void spendOnName(std::string_view name) {
    if (++names_ > limits::kMembers) fail<LimitError>("it is past the limit of {} members", limits::kMembers);
    spend(name.size());
  }

 private:
  std::size_t limit_, spent_ = 0, names_ = 0;
};

/// A file whose bytes come from `read`. If that throws, the file is damaged.
template <class Read>
Item fileItem(std::string path, Read read) {
  Item item{std::move(path)};
  try {
    item.bytes = read();
  } catch (const Error& error) {
    item.damage = error.what();
  }
  return item;
}

}  // namespace reimagine::archives
