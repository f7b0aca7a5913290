#include "image/files.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <deque>
#include <memory>
#include <random>
#include <utility>

#include "model/text.h"

namespace reimagine {
namespace fs = std::filesystem;
namespace {

std::string lastError() { return std::generic_category().message(errno); }

Path folderOf(const Path& file) { return file.has_parent_path() ? file.parent_path() : "."; }

void sortNaturally(std::vector<Path>& files) {
  std::vector<std::pair<std::string, std::string>> keyed;
  keyed.reserve(files.size());
  for (const Path& file : files) keyed.emplace_back(naturalKey(file.native()), file.native());
  std::sort(keyed.begin(), keyed.end());
  std::transform(keyed.begin(), keyed.end(), files.begin(), [](const auto& entry) { return entry.second; });
}

}  // namespace

Bytes readFile(const Path& path, std::size_t most) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (error) fail("{}: cannot read it: {}", path.string(), error.message());
  if (fs::is_directory(status)) fail("{}: it is a folder, and a file is needed here", path.string());
  if (!fs::is_regular_file(status)) fail("{}: it is not a regular file", path.string());

  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), &std::fclose);
  if (!file) fail("{}: cannot read it: {}", path.string(), lastError());
  const std::size_t size = std::min<std::size_t>(fs::file_size(path), most);
  if (size >= limits::kFileBytes) fail<LimitError>("{}: files of 2 GiB or more are past the limit", path.string());
  Bytes bytes(size);
  if (size > 0) bytes.resize(std::fread(bytes.data(), 1, size, file.get()));
  if (std::ferror(file.get())) fail("{}: cannot read it: {}", path.string(), lastError());
  return bytes;
}

std::vector<Path> listFiles(const Path& folder, bool recursive, Links links, bool* complete) {
  std::vector<Path> files;
  std::size_t seen = 0;
  // Breadth first, so that a listing that is cut off still has the nearest files.
  for (std::deque<Path> waiting{folder}; !waiting.empty() && seen < limits::kSearchedFiles; waiting.pop_front()) {
    std::error_code error, ignored;
    for (fs::directory_iterator entry(waiting.front(), error), end; !error && entry != end; entry.increment(error)) {
      if (++seen >= limits::kSearchedFiles) break;
      const bool link = entry->is_symlink(ignored);
      if (recursive && !link && entry->is_directory(ignored)) waiting.push_back(*entry);
      if (entry->is_regular_file(ignored) && (!link || links == Links::kAnywhere || liesUnder(*entry, folder)))
        files.push_back(*entry);
    }
  }
  if (complete) *complete = seen < limits::kSearchedFiles;
  sortNaturally(files);
  return files;
}

std::vector<Path> listEntries(const Path& folder) {
  std::vector<Path> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
    entries.push_back(*entry);
  sortNaturally(entries);
  return entries;
}

bool liesUnder(const Path& path, const Path& folder) {
  std::error_code pathError, folderError;
  const Path real = fs::canonical(path, pathError), root = fs::canonical(folder, folderError);
  return !pathError && !folderError &&
         std::mismatch(root.begin(), root.end(), real.begin(), real.end()).first == root.end();
}

AtomicFile::AtomicFile(Path target) : target_(std::move(target)) {
  std::error_code ignored;
  if (const auto status = fs::status(target_, ignored); fs::exists(status) && !fs::is_regular_file(status)) {
    fail("{}: cannot write it: something that is not a regular file has that name; choose another", target_.string());
  }
  std::random_device random;
  temporary_ = folderOf(target_) / fmt::format(".reimagine-{:08x}{:08x}.tmp", random(), random());
  constexpr mode_t kReadWrite = 0666;
  descriptor_ = ::open(folderOf(target_).c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kReadWrite);
  if (descriptor_ >= 0 && ::access(workingPath().c_str(), W_OK) == 0) return;
  if (descriptor_ >= 0) ::close(descriptor_);
  descriptor_ = ::open(temporary_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kReadWrite);
  if (descriptor_ < 0)
    fail("{}: cannot write it: {}; choose a folder that exists and is writable", target_.string(), lastError());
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

std::string AtomicFile::workingPath() const {
  return named_ ? fs::absolute(temporary_).string() : fmt::format("/proc/{}/fd/{}", ::getpid(), descriptor_);
}

void AtomicFile::commit() {
  if (!named_ && ::linkat(AT_FDCWD, workingPath().c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW) != 0)
    failed();
  named_ = true;
  if (::close(std::exchange(descriptor_, -1)) != 0 || ::rename(temporary_.c_str(), target_.c_str()) != 0) failed();
  named_ = false;
}

void AtomicFile::failed() const { fail("{}: cannot write it: {}", target_.string(), lastError()); }

void writeFile(const Path& path, ByteSpan bytes) {
  AtomicFile file(path);
  file.write(bytes);
  file.commit();
}

void writeFile(const Path& path, std::string_view text) { writeFile(path, bytesOf(text)); }

Path identityOf(const Path& path) {
  std::error_code error;
  const Path real = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : real;
}

void refuseToOverwrite(const Path& input) {
  fail("{}: that is one of the inputs, and is never overwritten; choose another name for the output", input.string());
}

std::string extensionOf(const Path& path) {
  return path.has_extension() ? foldCase(path.extension().string().substr(1)) : "";
}

void makeFolder(const Path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) fail("{}: cannot make that folder: {}", folder.string(), error.message());
}

}  // namespace reimagine
