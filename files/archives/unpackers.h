// What libarchive and libancient do for us. They are a module, since loading them would slow the start of every run.
#pragma once

#include "files/archives/contents.h"

namespace reimagine::archives {

struct Unpackers {
  /// PowerPacker, XPK, Imploder, Crunch-Mania or DMS.
  Bytes (*unpack)(ByteSpan, Allowance&);
  /// LhA, ZIP or tar.
  void (*read)(ByteSpan, Allowance&, Contents&);
};

}  // namespace reimagine::archives
