#include "files/archives/archive_tree.h"

#include "files/archives/containers.h"
#include "files/archives/gzip.h"
#include "files/archives/member_cache.h"
#include "files/disk.h"

namespace reimagine::archives {
namespace {

/// The file's first bytes; those inside it if it is gzip, so that a large one need not be unpacked to be passed over.
Bytes peekAt(const FileTree& tree, const Path& file) {
  constexpr std::size_t kEnough = 4096;
  Bytes start = tree.beginningOf(file);
  if (!isGzip(start)) return start;
  Bytes inside = gunzipBeginning(tree.open(file)->read(0, kEnough), FileTree::kBeginning);
  return inside.size() == FileTree::kBeginning ? inside : start;
}

class ArchiveTree final : public FileTree {
 public:
  ArchiveTree(const FileTree& base, std::size_t cacheBytes) : base_(base), cache_(cacheBytes) {}

  Kind kindOf(const Path& path) const override {
    const Place place = locate(path);
    if (!place.root) return base_.kindOf(path);
    return !place.member ? Kind::kMissing : place.member->folder ? Kind::kFolder : Kind::kFile;
  }

  std::vector<Entry> entriesOf(const Path& folder) const override {
    const Place place = locate(folder);
    if (!place.root) return base_.entriesOf(folder);
    const Member& member = wholeMember(place, folder);
    if (!member.folder) fail("{}: it is a file, and a folder is needed here", folder.string());
    std::vector<Entry> entries;
    entries.reserve(member.children.size());
    for (const auto& [name, child] : member.children)
      entries.push_back(
          {folder / name, child->folder && !child->archive ? Kind::kFolder : Kind::kFile, false, child->damage});
    return entries;
  }

  SourcePtr open(const Path& path) const override {
    if (!base_.isFile(path)) return openMember(locate(path), path);
    SourcePtr file = base_.open(path);
    if (!containerOf(file->read(0, kBeginning))) return file;
    return openMember(descend(path, {}), path);
  }

  Bytes beginningOf(const Path& path) const override {
    if (base_.isFile(path)) {
      if (Bytes start = peekAt(base_, path); !containerOf(start)) return start;
    }
    const Place place = locate(path);
    if (!place.member) return FileTree::beginningOf(path);
    const Bytes& bytes = place.member->bytes;
    return {bytes.begin(), bytes.begin() + std::min(bytes.size(), kBeginning)};
  }

  Fingerprint fingerprintOf(const Path& path) const override { return base_.fingerprintOf(outerPart(path)); }

  std::optional<Archive> archiveAt(const Path& path) const override {
    const Place place = locate(path);
    std::optional<Archive> archive = place.member ? place.member->archive : std::nullopt;
    if (!archive) return std::nullopt;
    for (std::string& problem : archive->problems) problem = fmt::format("{}: {}", path.string(), problem);
    return archive;
  }

 private:
  /// Without a root, the path is the base tree's affair.
  struct Place {
    std::shared_ptr<const Member> root{};
    const Member* member = nullptr;
    std::string trouble{};  ///< on the way, which may be why there is no member
  };

  /// As much of `path` as the base tree has.
  Path outerPart(Path path) const {
    while (path.has_relative_path() && base_.kindOf(path) == Kind::kMissing) path = path.parent_path();
    return path;
  }

  Place locate(const Path& path) const {
    const Path outer = outerPart(path);
    if (!base_.isFile(outer)) return {};
    try {
      if (!containerOf(peekAt(base_, outer))) return {};
      return descend(outer, path.lexically_relative(outer).lexically_normal());
    } catch (const Error&) {
      return {};  // the base tree says why, if the file is opened
    }
  }

  Place descend(const Path& outer, const Path& inner) const {
    Place place{cache_.unpacked(base_, outer)};
    place.member = place.root.get();
    for (const Path& name : inner) {
      if (!place.member) break;
      if (name.empty() || name == ".") continue;
      const Member& parent = *place.member;
      if (!parent.damage.empty()) place.trouble = parent.damage;
      if (parent.archive && !parent.archive->problems.empty()) place.trouble = parent.archive->problems.front();
      place.member = parent.child(name);
    }
    return place;
  }

  static const Member& wholeMember(const Place& place, const Path& path) {
    if (!place.member) {
      fail("{}: the archive has no such file{}", path.string(),
           place.trouble.empty() ? "; `reimagine info` lists what an archive holds" : " (" + place.trouble + ")");
    }
    if (!place.member->damage.empty()) fail("{}: {}", path.string(), place.member->damage);
    return *place.member;
  }

  SourcePtr openMember(const Place& place, const Path& path) const {
    if (!place.root) return base_.open(path);
    const Member& member = wholeMember(place, path);
    if (member.folder) {
      fail("{}: it is {}, and a file is needed here; name one in it, as in {}", path.string(),
           member.archive ? member.archive->description : "a folder", (path / "NAME").string());
    }
    return sourceOf(member.bytes);
  }

  const FileTree& base_;
  mutable MemberCache cache_;
};

}  // namespace
}  // namespace reimagine::archives

namespace reimagine {

std::unique_ptr<FileTree> withArchives(const FileTree& base, std::size_t cacheBytes) {
  return std::make_unique<archives::ArchiveTree>(base, cacheBytes);
}

const FileTree& inputTree() {
  static const std::unique_ptr<FileTree> kTree = withArchives(disk());
  return *kTree;
}

}  // namespace reimagine
