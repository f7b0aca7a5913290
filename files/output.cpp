#include "files/output.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <random>
#include <utility>

#include "files/disk.h"

namespace reimagine {
namespace {

Path folderOf(const Path& file) { return file.has_parent_path() ? file.parent_path() : "."; }

/// Also where the last link leads to nothing yet.
Path behindLinks(Path path) {
  constexpr int kMostLinks = 40;
  std::error_code notALink;
  for (int k = 0; k < kMostLinks; ++k) {
    const Path next = std::filesystem::read_symlink(path, notALink);
    if (notALink) break;
    path = folderOf(path) / next;
  }
  return path;
}

}  // namespace

AtomicFile::AtomicFile(Path target) : name_(std::move(target)), target_(behindLinks(name_)) {
  struct stat old {};
  const bool replaces = ::stat(target_.c_str(), &old) == 0;
  if (!replaces && errno != ENOENT && errno != ENOTDIR) failed();
  if (replaces && !S_ISREG(old.st_mode)) {
    fail("{}: cannot write it: something that is not a regular file has that name; choose another", name_.string());
  }
  if (replaces && ::faccessat(AT_FDCWD, target_.c_str(), W_OK, AT_EACCESS) != 0) failed();

  std::random_device random;
  temporary_ = folderOf(target_) / fmt::format(".reimagine-{:08x}{:08x}.tmp", random(), random());
  const mode_t mode = replaces ? 0600 : 0666;
  descriptor_ = ::open(folderOf(target_).c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
  if (descriptor_ >= 0 && ::access(workingPath().c_str(), W_OK) == 0) return;

  if (descriptor_ >= 0) ::close(descriptor_);
  descriptor_ = ::open(temporary_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode);
  if (descriptor_ < 0)
    fail("{}: cannot write it: {}; choose a folder that exists and is writable", name_.string(), lastError());
  named_ = true;
}

AtomicFile::~AtomicFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (named_) ::unlink(temporary_.c_str());
}

void AtomicFile::write(ByteSpan bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) failed();
    if (written > 0) bytes = bytes.subspan(written);
  }
}

void AtomicFile::writeAt(std::size_t offset, ByteSpan bytes) {
  if (::lseek(descriptor_, static_cast<off_t>(offset), SEEK_SET) < 0) failed();
  write(bytes);
  if (::lseek(descriptor_, 0, SEEK_END) < 0) failed();
}

Bytes AtomicFile::readAt(std::size_t offset, std::size_t count) const {
  Bytes bytes(count);
  for (std::size_t done = 0; done < count;) {
    errno = EIO;
    const ssize_t got = ::pread(descriptor_, &bytes[done], count - done, static_cast<off_t>(offset + done));
    if (got <= 0 && errno != EINTR) failed();
    if (got > 0) done += got;
  }
  return bytes;
}

std::string AtomicFile::workingPath() const {
  return named_ ? fromRoot(temporary_).string() : fmt::format("/proc/{}/fd/{}", ::getpid(), descriptor_);
}

void AtomicFile::commit() {
  // Only root may give a file away, and some file systems have neither modes nor a way to flush.
  const auto unsupported = [] { return errno == EPERM || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS; };
  if (struct stat old{}; ::stat(target_.c_str(), &old) == 0) {
    if (::fchown(descriptor_, old.st_uid, old.st_gid) != 0 && !unsupported()) failed();
    if (::fchmod(descriptor_, old.st_mode & 0777) != 0 && !unsupported()) failed();
  }
  if (::fsync(descriptor_) != 0 && !unsupported()) failed();

  if (!named_ && ::linkat(AT_FDCWD, workingPath().c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) != 0)
    failed();
  named_ = true;
  if (::close(std::exchange(descriptor_, -1)) != 0 || ::rename(temporary_.c_str(), target_.c_str()) != 0) failed();
  named_ = false;
}

void AtomicFile::failed() const { fail("{}: cannot write it: {}", name_.string(), lastError()); }

void writeFile(const Path& path, ByteSpan bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

void writeFile(const Path& path, std::string_view text) { writeFile(path, bytesOf(text)); }

void makeFolder(const Path& folder) {
  std::error_code error;
  if (!folder.empty()) std::filesystem::create_directories(folder, error);
  if (error) fail("{}: cannot make that folder: {}", folder.string(), error.message());
}

void removeFile(const Path& path) {
  const Path file = behindLinks(path);
  if (!disk().isFile(file)) return;
  if (::faccessat(AT_FDCWD, file.c_str(), W_OK, AT_EACCESS) != 0 || ::unlink(file.c_str()) != 0)
    fail("{}: cannot replace it: {}", path.string(), lastError());
}

void refuseToOverwrite(const Path& input) {
  fail("{}: that is one of the inputs, and is never overwritten; choose another name for the output", input.string());
}

}  // namespace reimagine
