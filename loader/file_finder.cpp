#include "loader/file_finder.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <tuple>

#include "base/text.h"

namespace reimagine {
namespace {

/// What is compared of a name. Emulators store a Latin-1 character as %fc, and letter case does not count.
std::string keyOf(std::string_view name) {
  std::string plain;
  for (std::size_t k = 0; k < name.size(); ++k) {
    unsigned char code = 0;
    const char* digits = name.data() + k + 1;
    const bool escape =
        name[k] == '%' && k + 2 < name.size() && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
    plain += escape ? fromLatin1(std::string(1, static_cast<char>(code))) : std::string(1, name[k]);
    if (escape) k += 2;
  }
  return foldCase(plain);
}

/// The names in a path of any system, folded, last first. A volume counts as the outermost folder.
std::vector<std::string> tailOf(std::string_view path) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start < path.size();) {
    const std::size_t end = std::min(path.find_first_of(":/\\", start), path.size());
    const std::string_view part = path.substr(start, end - start);
    if (!part.empty() && part != "." && part != "..") parts.push_back(keyOf(part));
    start = end + 1;
  }
  std::reverse(parts.begin(), parts.end());
  return parts;
}

std::string volumeOf(std::string_view path) {
  const std::size_t colon = path.find(':');
  return colon == std::string_view::npos ? "" : foldCase(path.substr(0, colon));
}

std::vector<std::string> tailOfFile(const Path& file) { return tailOf(fromRoot(file).native()); }

/// How many of their last names two paths share.
long matchingTail(const std::vector<std::string>& parts, const std::vector<std::string>& tail) {
  return std::mismatch(parts.begin(), parts.end(), tail.begin(), tail.end()).first - parts.begin();
}

/// Imagine stores paths from the folder that holds its projects. That folder can be any at all, so it is not searched:
/// only the very path is followed down from it.
std::optional<Path> besideProject(const FileTree& tree, const std::vector<std::string>& parts,
                                  const Path& sceneFolder) {
  const Path project = identityOf(sceneFolder);
  if (extensionOf(project) != "imp") return std::nullopt;
  Path place = project.parent_path();
  try {
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
      std::set<Path> named;
      for (const FileTree::Entry& entry : tree.entriesOf(place)) {
        if (keyOf(entry.path.filename().native()) == *part) named.insert(entry.path);
      }
      if (named.empty()) return std::nullopt;
      place = *named.begin();
    }
  } catch (const Error&) {
    return std::nullopt;  // the warning about a missing file follows
  }
  return tree.isFile(place) && liesUnder(place, project.parent_path()) ? std::optional(place) : std::nullopt;
}

}  // namespace

std::string storedFileName(std::string_view stored) {
  return std::string(stored.substr(stored.find_last_of(":/\\") + 1));
}

std::string nameKey(std::string_view path) {
  const std::vector<std::string> parts = tailOf(path);
  return parts.empty() ? "" : parts.front();
}

FileFinder::FileFinder(SearchPaths paths, const FileTree& tree) : paths_(std::move(paths)), tree_(tree) {}

std::optional<Path> FileFinder::find(std::string_view stored, const Path& sceneFolder, const Suits& suits) {
  const std::scoped_lock lock(mutex_);
  if (auto given = replacement(tailOf(stored))) return given;
  // Telling archives from other files means opening every one, which loose files seldom have any need of.
  const auto isLoose = [&](const Path& folder) { return around(folder).empty(); };
  if (isLoose(sceneFolder) && std::all_of(paths_.assets.begin(), paths_.assets.end(), isLoose)) {
    if (auto found = search(stored, sceneFolder, suits, Archives::kClosed)) return found;
  }
  return search(stored, sceneFolder, suits, Archives::kEntered);
}

std::optional<Path> FileFinder::search(std::string_view stored, const Path& sceneFolder, const Suits& suits,
                                       Archives archives) {
  const std::vector<std::string> parts = tailOf(stored), onVolume = tailOf(stored.substr(stored.find(':') + 1));
  if (auto found = bestMatch(onVolume, assignedFolders(stored), suits, Archives::kClosed)) return found;
  if (auto found = bestMatch(onVolume, assignedFolders(stored), suits, Archives::kEntered)) return found;

  const std::vector<Path> folders = ordinaryFolders(sceneFolder);
  if (archives == Archives::kEntered) {
    if (auto found = bestMatch(onVolume, floppiesNamed(volumeOf(stored), folders), suits, archives)) return found;
  }
  auto found = bestMatch(parts, folders, suits, archives);
  if (!volumeOf(stored).empty() || (found && matchingTail(parts, tailOfFile(*found)) == std::ssize(parts)))
    return found;
  const auto beside = besideProject(tree_, parts, sceneFolder);
  return beside ? beside : found;
}

/// The longest name that fits wins.
std::optional<Path> FileFinder::replacement(const std::vector<std::string>& parts) {
  const std::pair<std::string, Path>* best = nullptr;
  for (const auto& entry : paths_.replacements) {
    const std::vector<std::string> name = tailOf(entry.first);
    const bool fits =
        !name.empty() && name.size() <= parts.size() && std::equal(name.begin(), name.end(), parts.begin());
    if (fits && (!best || name.size() >= tailOf(best->first).size())) best = &entry;
  }
  if (!best) return std::nullopt;
  usedReplacements_.insert(best->first);
  return best->second;
}

std::vector<std::string> FileFinder::unusedReplacements() {
  const std::scoped_lock lock(mutex_);
  std::vector<std::string> names;
  for (const auto& [name, file] : paths_.replacements) {
    if (!usedReplacements_.contains(name)) names.push_back(name);
  }
  return names;
}

std::vector<Path> FileFinder::nearNames(std::string_view stored, const Path& sceneFolder, const Suits& suits) {
  constexpr std::size_t kOffered = 3, kTried = 24;
  if (!paths_.offersNearNames) return {};
  const std::scoped_lock lock(mutex_);
  const auto stemOf = [](const std::string& name) { return name.substr(0, name.rfind('.')); };
  const std::string wanted = foldCase(storedFileName(stored)), stem = stemOf(wanted);
  const std::size_t allowed = std::min<std::size_t>(wanted.size() / 4, 4);

  std::set<std::pair<std::size_t, Path>> near;
  for (const auto& folders : {assignedFolders(stored), ordinaryFolders(sceneFolder)}) {
    for (const Path& folder : folders) {
      for (const auto& [name, candidate] : listing(folder).byName) {
        // MS-DOS cuts a name to eight letters, and people add or change extensions.
        const std::string other = stemOf(name);
        const bool related = other == stem || (other.size() == 8 && stem.starts_with(other.substr(0, other.find('~'))));
        if (!related && name.size() + allowed < wanted.size()) continue;
        if (!related && other.size() > wanted.size() + allowed) continue;
        const std::size_t distance = related ? 0 : std::min(editDistance(name, wanted), editDistance(other, stem) + 1);
        if (distance <= allowed) near.emplace(distance, Path(candidate.file).lexically_normal());
      }
    }
  }
  std::vector<Path> files;
  std::size_t tried = 0;
  for (auto entry = near.begin(); entry != near.end() && files.size() < kOffered && tried < kTried; ++entry, ++tried) {
    if (!suits || suits(entry->second)) files.push_back(entry->second);
  }
  return files;
}

std::string FileFinder::placesSearched(std::string_view stored, const Path& sceneFolder) {
  const std::scoped_lock lock(mutex_);
  std::vector<std::string> places;
  for (const auto& folders : {assignedFolders(stored), ordinaryFolders(sceneFolder)}) {
    for (const Path& folder : folders) {
      const std::vector<std::string>& problems = listing(folder).problems;
      places.push_back(identityOf(folder).string() + (problems.empty() ? "" : " (" + problems.front() + ")"));
    }
  }
  return fmt::format("{}", fmt::join(places, ", "));
}

FileFinder::Index& FileFinder::listing(const Path& folder, Archives archives) {
  const auto [entry, isNew] = listings_.try_emplace({folder, archives});
  if (isNew) {
    const Listing listing = listFiles(tree_, folder, true, Links::kInside, archives);
    entry->second.problems = listing.problems;
    for (const Path& file : listing.files)
      entry->second.byName.emplace(keyOf(file.filename().native()), Candidate{file});
    for (const auto& [path, archive] : listing.archives) {
      if (!archive.volume.empty()) entry->second.byVolume.emplace(foldCase(archive.volume), path);
    }
  }
  return entry->second;
}

const std::vector<Path>& FileFinder::around(const Path& folder) {
  const auto [entry, isNew] = around_.try_emplace(folder);
  if (isNew) entry->second = archivesAround(tree_, folder);
  return entry->second;
}

std::vector<Path> FileFinder::floppiesNamed(const std::string& volume, const std::vector<Path>& folders) {
  std::vector<Path> floppies;
  for (const Path& folder : folders) {
    for (auto [floppy, end] = listing(folder).byVolume.equal_range(volume); floppy != end; ++floppy)
      floppies.push_back(floppy->second);
  }
  return floppies;
}

std::vector<Path> FileFinder::assignedFolders(std::string_view stored) const {
  std::vector<Path> folders;
  for (const auto& [volume, folder] : paths_.assigns) {
    if (volumeOf(volume + ":") == volumeOf(stored)) folders.push_back(folder);
  }
  return folders;
}

std::vector<Path> FileFinder::ordinaryFolders(const Path& sceneFolder) {
  std::vector<Path> folders{sceneFolder};
  for (const Path& archive : around(sceneFolder)) {
    if (archive != sceneFolder) folders.push_back(archive);
  }
  folders.insert(folders.end(), paths_.assets.begin(), paths_.assets.end());
  if (paths_.archive && identityOf(*paths_.archive) != identityOf(sceneFolder)) folders.push_back(*paths_.archive);
  return folders;
}

std::optional<Path> FileFinder::bestMatch(const std::vector<std::string>& parts, const std::vector<Path>& folders,
                                          const Suits& suits, Archives archives) {
  if (parts.empty()) return std::nullopt;
  // Those with the longest tail, by folder and then by depth.
  std::vector<std::tuple<long, std::size_t, std::size_t, const std::string*>> tied;
  long longest = 0;
  for (long order = 0; order < std::ssize(folders); ++order) {
    auto [entry, end] = listing(folders[order], archives).byName.equal_range(parts.front());
    for (; entry != end; ++entry) {
      auto& [file, tail] = entry->second;
      if (tail.empty()) tail = tailOfFile(file);
      const long matching = matchingTail(parts, tail);
      if (matching > longest) tied.clear();
      longest = std::max(longest, matching);
      if (matching == longest) tied.emplace_back(order, tail.size(), tied.size(), &file);
    }
  }
  if (tied.empty()) return std::nullopt;
  const auto fileOf = [](const auto& rank) { return Path(*std::get<const std::string*>(rank)); };
  // Asking whether a file suits means reading it, so that is done only to break a tie.
  Path first = fileOf(*std::min_element(tied.begin(), tied.end()));
  if (!suits || tied.size() == 1 || suits(first)) return first;
  std::sort(tied.begin(), tied.end());
  const auto next = std::find_if(tied.begin() + 1, tied.end(), [&](const auto& rank) { return suits(fileOf(rank)); });
  return next == tied.end() ? first : fileOf(*next);
}

}  // namespace reimagine
