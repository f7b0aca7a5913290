// Bytes under a path, for libraries and programs that only read files. Nothing reaches the disk.
#pragma once

#include "files/byte_reader.h"

namespace reimagine {

class MemoryFile {
 public:
  explicit MemoryFile(ByteSpan bytes = {});
  ~MemoryFile();
  MemoryFile(const MemoryFile&) = delete;
  MemoryFile& operator=(const MemoryFile&) = delete;

  /// Good in child processes too.
  std::string path() const;

 private:
  int descriptor_;
};

}  // namespace reimagine
