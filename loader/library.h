// What the loaders of one job share: where to look, what has been read already, and where warnings go.
#pragma once

#include <map>
#include <memory>
#include <set>

#include "loader/file_finder.h"
#include "model/figure.h"

namespace reimagine {

namespace tddd {
struct Document;
}

/// A file being loaded.
struct Source {
  std::string name;  ///< for messages
  Path sceneFolder;  ///< of the input that led to it; its references are looked for here
};

/// Which colour is colour zero in a picture that has neither palette nor alpha.
enum class ColourZero {
  kBlack,
  kPreference,  ///< Imagine's GENC: (1, 1, 1) by default, though many users set it to black
};

/// What the loaded files asked for, and what came of it.
struct References {
  std::set<std::string> names;                 ///< the `nameKey` of each file that was looked for
  std::set<Path> found;                        ///< with the TIMs that supply a texture page
  std::map<std::string, std::string> missing;  ///< from a stored path to the kind of thing that it should be
};

/// For one thread at a time.
class Library {
 public:
  Library(FileFinder& finder, Diagnostics& diagnostics) : finder_(finder), diagnostics_(diagnostics) {}

  Diagnostics& diagnostics() { return diagnostics_; }
  FileFinder& finder() { return finder_; }
  const FileTree& tree() const { return finder_.tree(); }
  References& references() { return references_; }

  /// Reads a file, and remembers it as an input.
  Bytes read(const Path& path);
  /// Marks a file that will be read later as an input, and any archive that it is in.
  void addInput(const Path& path);
  bool isInput(const Path& path) const;

  /// The file that `source` calls `stored`. If there is none, warns about the missing `kind` of thing.
  std::optional<Path> locate(std::string_view stored, std::string_view kind, const Source& source,
                             const FileFinder::Suits& suits);

  /// The object tree in the file that `source` calls `stored`, loaded once. Null, with a warning, if it is missing,
  /// unreadable or includes itself.
  std::shared_ptr<const tddd::Document> document(std::string_view stored, const Source& source, bool inCell = false);
  /// The same, ready to render.
  std::shared_ptr<const std::vector<Object>> objects(std::string_view stored, const Source& source);

  /// The picture that `source` calls `stored`, decoded once; or, up to `lastInSequence`, the pictures `stored`.0001 and
  /// so on. Null, with a warning, if it is missing or unreadable.
  ReelPtr reel(std::string_view stored, int lastInSequence, std::string_view kind, const Source& source,
               ColourZero zero = ColourZero::kBlack);

  /// Marks `path` as being loaded for as long as it lives.
  class Visit {
   public:
    Visit(Library& library, const Path& path);
    ~Visit() { library_.visiting_.pop_back(); }
    Visit(const Visit&) = delete;
    Visit& operator=(const Visit&) = delete;

   private:
    Library& library_;
  };

 private:
  std::optional<Path> find(std::string_view stored, const Source& source, const FileFinder::Suits& suits = {});
  bool isBeingLoaded(const Path& identity) const;
  /// The frames of a picture or an animation; none if it cannot be read.
  const std::vector<BitmapPtr>& bitmaps(const Path& path, const Source& source, ColourZero zero);

  FileFinder& finder_;
  Diagnostics& diagnostics_;
  References references_;
  std::set<Path> inputs_, inputFolders_;
  std::vector<Path> visiting_;
  std::map<std::pair<Path, bool>, std::shared_ptr<const tddd::Document>> documents_;
  std::map<const tddd::Document*, std::shared_ptr<const std::vector<Object>>> objects_;
  std::map<std::pair<Path, ColourZero>, std::vector<BitmapPtr>> bitmaps_;
  std::map<std::tuple<Path, std::string, int, ColourZero>, ReelPtr> reels_;
  std::size_t brushPixels_ = 0;
};

}  // namespace reimagine
