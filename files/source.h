// A file that is open, for formats that are too long to hold in memory.
#pragma once

#include <memory>

#include "files/byte_reader.h"

namespace reimagine {

class ByteSource {
 public:
  virtual ~ByteSource() = default;

  virtual std::size_t size() const = 0;
  /// Fewer than `count` at the file's end.
  virtual Bytes read(std::size_t offset, std::size_t count) = 0;
  /// Under which a library or another program can read it, for as long as this lives.
  virtual std::string systemPath() = 0;

  Bytes readAll() { return read(0, size()); }
};

using SourcePtr = std::shared_ptr<ByteSource>;

SourcePtr sourceOf(Bytes bytes);

}  // namespace reimagine
