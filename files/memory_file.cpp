#include "files/memory_file.h"

#include <sys/mman.h>
#include <unistd.h>

#include "files/disk.h"

namespace reimagine {

MemoryFile::MemoryFile(ByteSpan bytes) : descriptor_(::memfd_create("reimagine", MFD_CLOEXEC)) {
  ssize_t written = 0;
  for (; descriptor_ >= 0 && !bytes.empty(); bytes = bytes.subspan(written)) {
    if ((written = ::write(descriptor_, bytes.data(), bytes.size())) < 0) break;
  }
  if (descriptor_ >= 0 && written >= 0) return;
  const std::string cause = lastError();
  if (descriptor_ >= 0) ::close(descriptor_);
  fail("cannot hold a file in memory: {}", cause);
}

MemoryFile::~MemoryFile() { ::close(descriptor_); }

std::string MemoryFile::path() const { return fmt::format("/proc/{}/fd/{}", ::getpid(), descriptor_); }

}  // namespace reimagine
