// A tree of files. Whatever reads through it need not know where the files really are.
#pragma once

#include <compare>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/limits.h"
#include "files/path.h"
#include "files/source.h"

namespace reimagine {

/// Changes when a file does.
struct Fingerprint {
  std::uint64_t size = 0;
  std::int64_t modified = 0;  ///< in nanoseconds since 1970

  friend auto operator<=>(const Fingerprint&, const Fingerprint&) = default;  // NOLINT(modernize-use-nullptr)
};

/// An archive or the image of a floppy.
struct Archive {
  std::string kind;                   ///< "ADF", "DMS", "ST", "MSA", "LhA", "ZIP" or "tar"
  std::string description;            ///< "an LhA archive"
  std::string volume;                 ///< a floppy's name, if it has one
  std::vector<std::string> problems;  ///< that belong to no one file in it
};

/// Safe to share between threads.
class FileTree {
 public:
  enum class Kind { kMissing, kFile, kFolder, kOther };
  struct Entry {
    Path path;
    Kind kind;  ///< of what it leads to, if it is a link; an archive is a file here, since no file is looked into
    bool link = false;
    std::string damage{};  ///< why it cannot be read, if that is known already
  };

  virtual ~FileTree() = default;

  virtual Kind kindOf(const Path& path) const = 0;
  /// What is directly in `folder`, in any order. Throws if that cannot be told.
  virtual std::vector<Entry> entriesOf(const Path& folder) const = 0;
  /// Devices and pipes are refused without being opened.
  virtual SourcePtr open(const Path& path) const = 0;
  /// Enough of a file's start to tell its format, which may cost much less than opening it.
  virtual Bytes beginningOf(const Path& path) const { return open(path)->read(0, kBeginning); }
  /// Reads nothing. A member has that of the file that it is in, and a missing file has zeros.
  virtual Fingerprint fingerprintOf(const Path& path) const = 0;
  /// If `path` is an archive, which makes it a folder. For any other file this costs a look at its beginning.
  virtual std::optional<Archive> archiveAt(const Path& /*path*/) const { return std::nullopt; }

  static constexpr std::size_t kBeginning = 512;

  Bytes read(const Path& path) const { return open(path)->readAll(); }
  bool isFile(const Path& path) const { return kindOf(path) == Kind::kFile; }
  bool isFolder(const Path& path) const { return kindOf(path) == Kind::kFolder; }
};

/// As much of a file as it takes to tell its format; nothing if it cannot be read.
Bytes readBeginning(const FileTree& tree, const Path& path);

/// Which links count as files. What a scene asks for must stay inside the folder; what the user asks for need not.
enum class Links { kInside, kAnywhere };

/// Whether the archives under a folder are listed as folders, or as files. Only the first has to look into each file.
enum class Archives { kEntered, kClosed };

struct Listing {
  std::vector<Path> files;            ///< in natural order
  std::vector<std::string> problems;  ///< why some are missing: damage, an unreadable folder, or too many
  std::map<Path, Archive> archives;   ///< that were entered, with the folder itself if it is one
};

/// The files under `folder`, up to limits::kSearchedFiles entries. Links to folders are never followed.
/// A recursive listing enters archives. A damaged member is then among both the files and the problems.
Listing listFiles(const FileTree& tree, const Path& folder, bool recursive, Links links = Links::kInside,
                  Archives archives = Archives::kEntered);

/// The archives that `path` is or lies in, the innermost first.
std::vector<Path> archivesAround(const FileTree& tree, const Path& path);

}  // namespace reimagine
