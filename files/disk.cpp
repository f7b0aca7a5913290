#include "files/disk.h"

#include <cstdio>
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

  Bytes read(const Path& path, std::size_t most) const override {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) fail("{}: cannot read it: {}", path.string(), error.message());
    if (fs::is_directory(status)) fail("{}: it is a folder, and a file is needed here", path.string());
    if (!fs::is_regular_file(status)) fail("{}: it is not a regular file", path.string());

    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"), &std::fclose);
    if (!file) fail("{}: cannot read it: {}", path.string(), lastError());
    const std::size_t size = std::min<std::size_t>(fs::file_size(path, error), most);
    if (error) fail("{}: cannot read it: {}", path.string(), error.message());
    if (size >= limits::kFileBytes) fail<LimitError>("{}: files of 2 GiB or more are past the limit", path.string());

    Bytes bytes(size);
    if (size > 0) bytes.resize(std::fread(bytes.data(), 1, size, file.get()));
    if (std::ferror(file.get())) fail("{}: cannot read it: {}", path.string(), lastError());
    return bytes;
  }
};

}  // namespace

const FileTree& disk() {
  static const Disk kDisk;
  return kDisk;
}

std::string lastError() { return std::generic_category().message(errno); }

}  // namespace reimagine
