#include "files/tree.h"

#include <algorithm>
#include <deque>

#include "base/text.h"

namespace reimagine {
namespace {

void sortNaturally(std::vector<Path>& files) {
  std::vector<std::pair<std::string, std::string>> keyed;
  keyed.reserve(files.size());
  for (const Path& file : files) keyed.emplace_back(naturalKey(file.native()), file.native());
  std::sort(keyed.begin(), keyed.end());
  std::transform(keyed.begin(), keyed.end(), files.begin(), [](const auto& entry) { return entry.second; });
}

std::vector<FileTree::Entry> entriesOrProblem(const FileTree& tree, const Path& folder, Listing& listing) {
  try {
    return tree.entriesOf(folder);
  } catch (const Error& error) {
    listing.problems.emplace_back(error.what());
    return {};
  }
}

}  // namespace

Bytes readBeginning(const FileTree& tree, const Path& path) {
  try {
    return tree.beginningOf(path);
  } catch (const Error&) {
    return {};
  }
}

Listing listFiles(const FileTree& tree, const Path& folder, bool recursive, Links links, Archives archives) {
  Listing listing;
  std::size_t seen = 0;
  const bool entering = recursive && archives == Archives::kEntered;
  const auto enter = [&](const Path& path) {
    const std::optional<Archive> archive = entering ? tree.archiveAt(path) : std::nullopt;
    if (!archive) return false;
    listing.problems.insert(listing.problems.end(), archive->problems.begin(), archive->problems.end());
    listing.archives.emplace(path, *archive);
    return true;
  };
  enter(folder);
  // Breadth first, so that a listing that is cut off still has the nearest files. An archive is listed as soon as it is
  // met, while it is still unpacked.
  const auto walk = [&](const auto& self, const Path& top) -> void {
    for (std::deque<Path> waiting{top}; !waiting.empty() && seen < limits::kSearchedFiles; waiting.pop_front()) {
      for (FileTree::Entry& entry : entriesOrProblem(tree, waiting.front(), listing)) {
        if (++seen >= limits::kSearchedFiles) break;
        if (entry.kind == FileTree::Kind::kFolder && recursive && !entry.link) waiting.push_back(entry.path);
        if (entry.kind != FileTree::Kind::kFile) continue;
        if (entry.link && links == Links::kInside && !liesUnder(entry.path, folder)) continue;
        if (entering && !entry.damage.empty()) listing.problems.push_back(entry.path.string() + ": " + entry.damage);
        enter(entry.path) ? self(self, entry.path) : listing.files.push_back(std::move(entry.path));
      }
    }
  };
  walk(walk, folder);
  if (seen >= limits::kSearchedFiles) {
    listing.problems.push_back(
        fmt::format("{}: only its first {} entries were searched", folder.string(), limits::kSearchedFiles));
  }
  sortNaturally(listing.files);
  return listing;
}

std::vector<Path> archivesAround(const FileTree& tree, const Path& path) {
  std::vector<Path> archives;
  for (Path part = path; part.has_relative_path(); part = part.parent_path()) {
    if (part.has_filename() && tree.archiveAt(part)) archives.push_back(part);
  }
  return archives;
}

}  // namespace reimagine
