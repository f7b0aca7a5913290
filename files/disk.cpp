#include "files/disk.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <memory>

namespace reimagine {
namespace {

namespace fs = std::filesystem;

FileTree::Kind kindOfStatus(const fs::file_status& status) {
  using enum FileTree::Kind;
  return fs::is_regular_file(status) ? kFile
         : fs::is_directory(status)  ? kFolder
         : fs::exists(status)        ? kOther
                                     : kMissing;
}

class DiskFile final : public ByteSource {
 public:
  DiskFile(const Path& path, std::size_t size)
      : name_(path), size_(size), descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) failed();
  }
  ~DiskFile() override { ::close(descriptor_); }
  DiskFile(const DiskFile&) = delete;
  DiskFile& operator=(const DiskFile&) = delete;

  std::size_t size() const override { return size_; }

  Bytes read(std::size_t offset, std::size_t count) override {
    count = std::min(count, size_ - std::min(offset, size_));
    if (count >= limits::kFileBytes) fail<LimitError>("{}: files of 2 GiB or more are past the limit", name_);
    Bytes bytes(count);
    for (std::size_t done = 0; done < bytes.size();) {
      const ssize_t got = ::pread(descriptor_, &bytes[done], bytes.size() - done, static_cast<off_t>(offset + done));
      if (got < 0 && errno != EINTR) failed();
      if (got == 0) bytes.resize(done);
      if (got > 0) done += got;
    }
    return bytes;
  }

  std::string systemPath() override { return fmt::format("/proc/{}/fd/{}", ::getpid(), descriptor_); }

 private:
  [[noreturn]] void failed() const { fail("{}: cannot read it: {}", name_, lastError()); }

  std::string name_;
  std::size_t size_;
  int descriptor_;
};

class Disk final : public FileTree {
 public:
  Kind kindOf(const Path& path) const override {
    std::error_code ignored;
    return kindOfStatus(fs::status(path, ignored));
  }

  std::vector<Entry> entriesOf(const Path& folder) const override {
    std::vector<Entry> entries;
    std::error_code error, ignored;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
      const Kind kind = entry->is_regular_file(ignored) ? Kind::kFile : kindOfStatus(entry->status(ignored));
      entries.push_back({*entry, kind, entry->is_symlink(ignored)});
      if (kind == Kind::kMissing && !entries.back().link) error = std::make_error_code(std::errc::permission_denied);
      if (error || entries.size() >= limits::kSearchedFiles) break;
    }
    if (error) fail("{}: cannot list that folder: {}", folder.string(), error.message());
    return entries;
  }

  SourcePtr open(const Path& path) const override {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) fail("{}: cannot read it: {}", path.string(), error.message());
    if (fs::is_directory(status)) fail("{}: it is a folder, and a file is needed here", path.string());
    if (!fs::is_regular_file(status)) fail("{}: it is not a regular file", path.string());

    const std::size_t size = fs::file_size(path, error);
    if (error) fail("{}: cannot read it: {}", path.string(), error.message());
    return std::make_shared<DiskFile>(path, size);
  }

  Fingerprint fingerprintOf(const Path& path) const override {
    struct stat status {};
    if (::stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
    const auto nanoseconds = static_cast<std::uint64_t>(status.st_mtim.tv_sec) * 1'000'000'000 + status.st_mtim.tv_nsec;
    return {static_cast<std::uint64_t>(status.st_size), static_cast<std::int64_t>(nanoseconds)};
  }
};

}  // namespace

const FileTree& disk() {
  static const Disk kDisk;
  return kDisk;
}

std::string lastError() { return std::generic_category().message(errno); }

}  // namespace reimagine
