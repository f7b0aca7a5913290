// A tree of files. Whatever reads through it need not know where the files really are.
#pragma once

#include <string>
#include <vector>

#include "base/limits.h"
#include "files/path.h"
#include "files/source.h"

namespace reimagine {

/// Safe to share between threads.
class FileTree {
 public:
  enum class Kind { kMissing, kFile, kFolder, kOther };
  struct Entry {
    Path path;
    Kind kind;  ///< of what it leads to, if it is a link
    bool link = false;
  };

  virtual ~FileTree() = default;

  virtual Kind kindOf(const Path& path) const = 0;
  /// What is directly in `folder`, in any order. Throws if that cannot be told.
  virtual std::vector<Entry> entriesOf(const Path& folder) const = 0;
  /// Devices and pipes are refused without being opened.
  virtual SourcePtr open(const Path& path) const = 0;
  /// Enough of a file's start to tell its format, which may cost much less than opening it.
  virtual Bytes beginningOf(const Path& path) const { return open(path)->read(0, kBeginning); }

  static constexpr std::size_t kBeginning = 512;

  Bytes read(const Path& path) const { return open(path)->readAll(); }
  bool isFile(const Path& path) const { return kindOf(path) == Kind::kFile; }
  bool isFolder(const Path& path) const { return kindOf(path) == Kind::kFolder; }
};

/// As much of a file as it takes to tell its format; nothing if it cannot be read.
Bytes readBeginning(const FileTree& tree, const Path& path);

/// Which links count as files. What a scene asks for must stay inside the folder; what the user asks for need not.
enum class Links { kInside, kAnywhere };

struct Listing {
  std::vector<Path> files;            ///< in natural order
  std::vector<std::string> problems;  ///< why some are missing: a folder cannot be read, or there are too many
};

/// The files under `folder`, up to limits::kSearchedFiles entries. Links to folders are never followed.
Listing listFiles(const FileTree& tree, const Path& folder, bool recursive, Links links = Links::kInside);

}  // namespace reimagine
