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

}  // namespace

Bytes readBeginning(const FileTree& tree, const Path& path) {
  try {
    return tree.beginningOf(path);
  } catch (const Error&) {
    return {};
  }
}

Listing listFiles(const FileTree& tree, const Path& folder, bool recursive, Links links) {
  Listing listing;
  std::size_t seen = 0;
  // Breadth first, so that a listing that is cut off still has the nearest files.
  for (std::deque<Path> waiting{folder}; !waiting.empty() && seen < limits::kSearchedFiles; waiting.pop_front()) {
    try {
      for (FileTree::Entry& entry : tree.entriesOf(waiting.front())) {
        if (++seen >= limits::kSearchedFiles) break;
        if (entry.kind == FileTree::Kind::kFolder && recursive && !entry.link) waiting.push_back(entry.path);
        const bool allowed = !entry.link || links == Links::kAnywhere || liesUnder(entry.path, folder);
        if (entry.kind == FileTree::Kind::kFile && allowed) listing.files.push_back(std::move(entry.path));
      }
    } catch (const Error& error) {
      listing.problems.emplace_back(error.what());
    }
  }
  if (seen >= limits::kSearchedFiles)
    listing.problems.push_back(fmt::format("{}: only its first {} entries were searched", folder.string(), seen));
  sortNaturally(listing.files);
  return listing;
}

}  // namespace reimagine
