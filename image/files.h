// Reading whole files, and writing them so that no reader ever sees half of one.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "image/byte_reader.h"
#include "model/limits.h"

namespace reimagine {

using Path = std::filesystem::path;

/// Up to `most` bytes of a regular file. Devices and pipes are refused without being opened.
Bytes readFile(const Path& path, std::size_t most = limits::kFileBytes);

/// Which links count as files. What a scene asks for must stay inside the folder; what the user asks for need not.
enum class Links { kInside, kAnywhere };

/// The regular files under `folder` in natural order. Links to folders are never followed.
/// Sets `*complete` to false if the listing stopped at limits::kSearchedFiles.
std::vector<Path> listFiles(const Path& folder, bool recursive, Links links = Links::kInside, bool* complete = nullptr);

/// All that is directly in `folder`, in natural order.
std::vector<Path> listEntries(const Path& folder);

/// Whether `path`, with links resolved, lies under `folder`.
bool liesUnder(const Path& path, const Path& folder);

/// A file that appears under its name only when `commit` is called, replacing any older one in one step.
/// Until then it has no name at all where the system allows that, so even a kill leaves nothing behind.
class AtomicFile {
 public:
  explicit AtomicFile(Path target);
  ~AtomicFile();
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;

  void write(ByteSpan bytes);
  /// A path through which another program can write the file.
  std::string workingPath() const;
  void commit();

 private:
  [[noreturn]] void failed() const;

  Path target_, temporary_;
  int descriptor_ = -1;
  bool named_ = false;
};

void writeFile(const Path& path, ByteSpan bytes);
void writeFile(const Path& path, std::string_view text);
void makeFolder(const Path& folder);

/// The same for every name that a file has.
Path identityOf(const Path& path);
[[noreturn]] void refuseToOverwrite(const Path& input);
/// In lower case, without the dot.
std::string extensionOf(const Path& path);

}  // namespace reimagine
