// The formats that hold other files, told by content.
#pragma once

#include "files/archives/contents.h"

namespace reimagine::archives {

/// A packer has `unpack`, an archive or a floppy has `read`, and a packed floppy has both.
struct Container {
  std::string_view name, description;
  bool (*matches)(ByteSpan beginning);
  Bytes (*unpack)(ByteSpan, Allowance&);
  void (*read)(ByteSpan, Allowance&, Contents&);
};

/// Null for a plain file.
const Container* containerOf(ByteSpan beginning);

}  // namespace reimagine::archives
