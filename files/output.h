// Writes files so that no reader ever sees half of one, even after a kill or a power cut.
#pragma once

#include "files/byte_reader.h"
#include "files/path.h"

namespace reimagine {

/// A file that appears under its name only when `commit` is called, replacing any older one in one step.
/// Until then it has no name at all where the system allows that, so even a kill leaves nothing behind.
/// It takes the place and the mode of the file that a link leads to, and refuses one that may not be written.
class AtomicFile {
 public:
  explicit AtomicFile(Path target);
  ~AtomicFile();
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;

  void write(ByteSpan bytes);
  /// Over bytes that have been written already.
  void writeAt(std::size_t offset, ByteSpan bytes);
  /// Bytes that have been written. A file that is never committed thus serves as scratch space.
  Bytes readAt(std::size_t offset, std::size_t count) const;
  /// A path through which another program can write the file.
  std::string workingPath() const;
  void commit();

 private:
  [[noreturn]] void failed() const;

  Path name_;  ///< for messages
  Path target_, temporary_;
  int descriptor_ = -1;
  bool named_ = false;
};

void writeFile(const Path& path, ByteSpan bytes);
void writeFile(const Path& path, std::string_view text);
void makeFolder(const Path& folder);
/// If it is there. A link stays, and loses the file that it leads to.
void removeFile(const Path& path);

[[noreturn]] void refuseToOverwrite(const Path& input);

}  // namespace reimagine
