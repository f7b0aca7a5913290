// Finds the files that scenes name by paths that died with their machines: `DH1:Objects/ball`, `C:\IM\OBJ\BALL.IOB`.
#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "files/archives/archive_tree.h"

namespace reimagine {

/// The folders that the user named.
struct SearchPaths {
  std::vector<Path> assets{};
  std::vector<std::pair<std::string, Path>> assigns{};       ///< a volume or drive, and the folder that stands for it
  std::optional<Path> archive{};                             ///< searched last, and only for files that a scene names
  std::vector<std::pair<std::string, Path>> replacements{};  ///< the end of a stored path, and the file to use for it
  bool offersNearNames = true;  ///< which costs a pass over all files for each that is missing
};

/// The last part of a stored path.
std::string storedFileName(std::string_view stored);
/// The same for a stored path and for every file that it may stand for.
std::string nameKey(std::string_view path);

/// A stored path is never opened. It is only matched against a listing of the permitted folders, so it cannot lead to
/// a device, a pipe or anything outside them. Safe to share between threads.
class FileFinder {
 public:
  using Suits = std::function<bool(const Path&)>;

  explicit FileFinder(SearchPaths paths = {}, const FileTree& tree = inputTree());

  const FileTree& tree() const { return tree_; }

  /// Takes a replacement, or else looks in the folder assigned to the path's volume, then under `sceneFolder` and the
  /// asset folders. Letter case and encoding do not count. The longest matching tail wins, then a file that `suits`,
  /// then the earlier folder, then the shallower file. A project's relative paths also start from the folder above it.
  /// Archives in those folders are opened if no loose file has the name, or if the scene or an asset folder is in one.
  /// A floppy among them then stands for its volume.
  std::optional<Path> find(std::string_view stored, const Path& sceneFolder, const Suits& suits = {});
  /// A few files that suit and whose names are close to that of `stored`, the closest first.
  std::vector<Path> nearNames(std::string_view stored, const Path& sceneFolder, const Suits& suits);

  /// The names of the replacements that `find` has had no use for.
  std::vector<std::string> unusedReplacements();

  /// The folders that `find` searches, in words.
  std::string placesSearched(std::string_view stored, const Path& sceneFolder);

  const std::vector<Path>& assetFolders() const { return paths_.assets; }

 private:
  struct Candidate {
    std::string file;                 ///< a Path takes several times the memory
    std::vector<std::string> tail{};  ///< worked out when its name is first asked for
  };
  struct Index {
    std::multimap<std::string, Candidate> byName;
    std::vector<std::string> problems;
    std::multimap<std::string, Path> byVolume;
  };

  std::optional<Path> replacement(const std::vector<std::string>& parts);
  std::optional<Path> search(std::string_view stored, const Path& sceneFolder, const Suits& suits, Archives archives);
  Index& listing(const Path& folder, Archives archives = Archives::kEntered);
  const std::vector<Path>& around(const Path& folder);
  std::vector<Path> floppiesNamed(const std::string& volume, const std::vector<Path>& folders);
  std::vector<Path> assignedFolders(std::string_view stored) const;
  std::vector<Path> ordinaryFolders(const Path& sceneFolder);
  std::optional<Path> bestMatch(const std::vector<std::string>& parts, const std::vector<Path>& folders,
                                const Suits& suits, Archives archives);

  SearchPaths paths_;
  const FileTree& tree_;
  std::mutex mutex_;
  std::map<std::pair<Path, Archives>, Index> listings_;
  std::map<Path, std::vector<Path>> around_;
  std::set<std::string> usedReplacements_;
};

}  // namespace reimagine
