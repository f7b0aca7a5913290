#include "cli/compare_pairs.h"

#include <map>
#include <utility>

#include "base/text.h"
#include "image/picture_formats.h"
#include "image/video/frame_names.h"
#include "image/video/picture_sequence.h"

namespace reimagine {
namespace {

/// Relative names. So that a ruined frame is not overlooked, a file also counts if its namesake in the `other` folder
/// is a picture.
std::vector<Path> picturesUnder(const FileTree& tree, const Path& folder, const Path& other,
                                std::span<const Path> outputs) {
  const Listing listing = listFiles(tree, folder, true, Links::kAnywhere, Archives::kClosed);
  if (!listing.problems.empty()) throw Error(listing.problems.front());
  std::vector<Path> names;
  for (const Path& file : listing.files) {
    const auto holds = [&](const Path& out) { return liesUnder(file, out) && !liesUnder(folder, out); };
    const Path name = file.lexically_relative(folder);
    if (std::none_of(outputs.begin(), outputs.end(), holds) &&
        (looksLikePicture(tree, file) || looksLikePicture(tree, other / name)))
      names.push_back(name);
  }
  return names;
}

std::string looseName(Path name) {
  return foldCase((formatByExtension(extensionOf(name)) ? name.replace_extension() : name).string());
}

}  // namespace

std::vector<FilePair> pairFolders(const FileTree& tree, const Path& pictures, const Path& references,
                                  std::span<const Path> outputs) {
  std::vector<Path> ours = picturesUnder(tree, pictures, references, outputs),
                    theirs = picturesUnder(tree, references, pictures, outputs);
  if (ours.empty() && theirs.empty()) fail("{} and {} hold no pictures", pictures.string(), references.string());

  std::vector<FilePair> pairs;
  const auto pairBy = [&](auto keyOf) {
    std::multimap<std::string, Path> waiting;
    for (const Path& name : std::exchange(theirs, {})) waiting.emplace(keyOf(name), name);
    std::erase_if(ours, [&](const Path& name) {
      const auto match = waiting.find(keyOf(name));
      if (match == waiting.end()) return false;
      pairs.push_back({name.string(), pictures / name, references / waiting.extract(match).mapped()});
      return true;
    });
    for (const auto& [key, name] : waiting) theirs.push_back(name);
  };
  pairBy([](const Path& name) { return name.string(); });
  pairBy(looseName);
  if (pairs.empty() && areNumberedAlike(ours) && areNumberedAlike(theirs))
    pairBy([](const Path& name) { return std::to_string(FrameNames::behind(name)->numberOf(name).value()); });

  for (const Path& name : ours) pairs.push_back({name.string(), pictures / name});
  for (const Path& name : theirs) pairs.push_back({name.string(), {}, references / name});
  std::stable_sort(pairs.begin(), pairs.end(),
                   [](const auto& a, const auto& b) { return naturalKey(a.name) < naturalKey(b.name); });
  return pairs;
}

}  // namespace reimagine
