#include "cli/gallery/site.h"

#include "cli/gallery/sitting.h"
#include "files/disk.h"
#include "files/output.h"
#include "loader/identify.h"

namespace reimagine::gallery {
namespace {

constexpr const char* kRecords = "gallery.jsonl";

/// Also if it is what an interrupted run left.
bool isFreeForGallery(const Path& folder) {
  if (!disk().isFolder(folder)) return disk().kindOf(folder) == FileTree::Kind::kMissing;
  const std::vector<FileTree::Entry> entries = disk().entriesOf(folder);
  return disk().isFile(folder / kRecords) || std::all_of(entries.begin(), entries.end(), [](const auto& entry) {
           return entry.path.filename() == "thumbnails" || entry.path.filename() == "previews";
         });
}

Path defaultFolder(const Path& input) {
  const std::string stem = fromRoot(input).stem().string(), name = stem.empty() ? "gallery" : stem + "-gallery";
  Path folder = name;
  for (int k = 2; !isFreeForGallery(folder); ++k) folder = fmt::format("{}-{}", name, k);
  return folder;
}

}  // namespace

Site::Site(const FileTree& tree, const Path& input, const std::optional<Path>& output)
    : tree_(tree), input_(input), folder_(output ? *output : defaultFolder(input)) {
  if (liesUnder(folder_, input_)) listedAs_ = identityOf(folder_).lexically_relative(identityOf(input_));
}

bool Site::holds(const Path& file) const {
  if (!listedAs_) return false;
  const std::string name = file.lexically_relative(input_).string();
  if (*listedAs_ != ".") return name.starts_with(listedAs_->string() + '/');
  return name == page().filename() || name == kRecords || isPictureOfGallery(name);
}

Path Site::guarded(const std::string& name) const {
  Path path = folder_ / name;
  if (!disk().isFile(path)) return path;
  const bool linked = identityOf(path) != identityOf(path.parent_path()) / path.filename();
  if ((linked && liesUnder(path, input_)) || identify(readBeginning(tree_, path)) != Format::kOther)
    refuseToOverwrite(path);
  return path;
}

Records Site::open() const {
  makeFolder(folder_ / "thumbnails");
  makeFolder(folder_ / "previews");
  const AtomicFile trial(guarded("index.html"));
  return disk().isFile(folder_ / kRecords) ? parseRecords(readFile(folder_ / kRecords)) : Records();
}

bool Site::hasPicturesOf(const Record& record) const {
  return std::all_of(record.sizes.begin(), record.sizes.end(), [&](const auto& picture) {
    return disk().fingerprintOf(folder_ / picture.first).size == picture.second;
  });
}

void Site::write(const std::string& name, ByteSpan bytes) const { writeFile(guarded(name), bytes); }

void Site::close(std::string_view page, const Records& records,
                 const std::map<std::string, std::size_t>& earlier) const {
  std::map<std::string, std::size_t> stale = earlier;
  for (const auto& [id, record] : records) {
    for (const auto& [name, size] : record.sizes) stale.erase(name);
  }
  // One of another size has been put there by someone else.
  for (const auto& [name, size] : stale) {
    if (disk().fingerprintOf(folder_ / name).size == size) removeFile(guarded(name));
  }
  write(kRecords, bytesOf(formatRecords(records)));
  write("index.html", bytesOf(page));
}

}  // namespace reimagine::gallery
