// A file with all its packing undone: plain bytes, or a tree of further members.
#pragma once

#include <map>
#include <memory>

#include "files/tree.h"

namespace reimagine::archives {

struct Member {
  bool folder = false;  ///< an archive is one too
  Bytes bytes;
  std::string damage;              ///< why a file cannot be read; its bytes then only tell its format
  std::optional<Archive> archive;  ///< with problems that do not name it yet
  std::map<std::string, std::unique_ptr<Member>> children;

  /// Letter case counts only between two that both match. Null if there is none.
  const Member* child(const std::string& name) const;
  /// Roughly the memory that it takes.
  std::size_t weight() const;
};

/// Unpacks all that is nested in a file, as far as the limits allow. Trouble is recorded, not thrown.
Member unpackFile(ByteSource& file);

}  // namespace reimagine::archives
