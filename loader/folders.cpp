#include "loader/folders.h"

#include <algorithm>

#include "base/text.h"
#include "files/foreign_files.h"
#include "loader/identify.h"

namespace reimagine {
namespace {

std::string withoutDigits(const Path& file) {
  std::string name = foldCase(file.filename().string());
  std::erase_if(name, [](char c) { return c >= '0' && c <= '9'; });
  return name;
}

std::string someNamesOf(const std::vector<Path>& files) {
  constexpr std::size_t kShown = 8;
  std::string names;
  for (std::size_t k = 0; k < std::min(files.size(), kShown); ++k)
    names += (k > 0 ? ", " : "") + files[k].filename().string();
  return files.size() > kShown ? fmt::format("{} and {} more", names, files.size() - kShown) : names;
}

/// A collection of models, some with a digit in their names, is no animation.
void warnIfUnrelated(const Path& folder, const std::vector<Path>& played, const std::vector<Path>& leftOut,
                     Diagnostics& diagnostics) {
  const auto isAlike = [&](const Path& file) { return withoutDigits(file) == withoutDigits(played.front()); };
  const bool alike = played.size() > 1 && std::all_of(played.begin(), played.end(), isAlike);
  if (leftOut.empty() && (alike || played.size() == 1)) return;
  const std::string text =
      fmt::format("{}: {} played as frames{}; to see each model, use `reimagine gallery {}`", folder.string(),
                  alike ? "its numbered models are"
                        : someNamesOf(played) + (played.size() > 1 ? " seem unrelated, but are" : " alone is"),
                  leftOut.empty() ? "" : ", leaving out " + someNamesOf(leftOut), shellWord(folder.string()));
  alike ? diagnostics.note("{}", text) : diagnostics.warn("{}", text);
}

bool beginsCell(ByteSpan start) {
  return identify(start) == Format::kTddd && std::string(start.begin(), start.end()).find("INFO") != std::string::npos;
}

}  // namespace

std::optional<Path> findStagingFile(const FileTree& tree, const Path& folder) {
  std::optional<Path> found;
  const Listing listing = listFiles(tree, folder, false, Links::kAnywhere);
  if (!listing.problems.empty()) throw Error(listing.problems.front());
  for (const Path& file : listing.files) {
    if (foldCase(file.filename().string()) == "staging") return file;
    if (!found && identify(readBeginning(tree, file)) == Format::kStaging) found = file;
  }
  return found;
}

std::vector<Path> findNumberedScenes(const FileTree& tree, const Path& folder, Diagnostics& diagnostics) {
  std::vector<Path> cells, models, unnumbered, others;
  for (const Path& file : listFiles(tree, folder, false, Links::kAnywhere).files) {
    const std::string name = extensionOf(file) == "3d2" ? file.stem().string() : file.filename().string();
    const Bytes start = readBeginning(tree, file);
    const Format format = identify(start);
    const bool numbered = name.find_first_of("0123456789") != std::string::npos;
    if (format == Format::kTmd || (!numbered && (format == Format::kTddd || format == Format::kCad3d)))
      unnumbered.push_back(file);
    if (!numbered) continue;
    (beginsCell(start) ? cells : format == Format::kTddd || format == Format::kCad3d ? models : others).push_back(file);
  }
  std::vector<Path>& scenes = cells.empty() ? models : cells;
  if (scenes.empty()) {
    fail(
        "{}: that folder has neither a staging file nor numbered cells; name a file in it, or browse it with "
        "`reimagine gallery`",
        folder.string());
  }
  if (scenes.size() > limits::kFrames)
    fail<LimitError>("{}: it is past the limit of {} frames", folder.string(), limits::kFrames);
  if (cells.empty()) warnIfUnrelated(folder, models, unnumbered, diagnostics);
  if (!cells.empty()) others.insert(others.end(), models.begin(), models.end());
  for (const Path& file : others) {
    if (withoutDigits(file) != withoutDigits(scenes.front())) continue;
    const std::string packed = explainPacked(readBeginning(tree, file));
    diagnostics.warn("{}: it is named like the other frames but is no cell, and is left out; later frames move up{}",
                     file.string(), packed.empty() ? "" : " (" + packed + ")");
  }
  return std::move(scenes);
}

std::vector<Path> scenesAmong(const FileTree& tree, const std::vector<Path>& files) {
  std::vector<Path> scenes, cells, models;
  for (const Path& file : files) {
    const Bytes start = readBeginning(tree, file);
    const Format format = identify(start);
    if (format == Format::kStaging)
      scenes.push_back(foldCase(file.filename().string()) == "staging" ? file.parent_path() : file);
    if (format == Format::kTddd || format == Format::kCad3d || format == Format::kTmd)
      (beginsCell(start) ? cells : models).push_back(file);
  }
  const auto isFrame = [&](const Path& cell) {
    return cell.parent_path() == cells[0].parent_path() && withoutDigits(cell) == withoutDigits(cells[0]);
  };
  if (scenes.empty() && cells.size() > 1 && std::all_of(cells.begin(), cells.end(), isFrame))
    return {cells[0].parent_path()};
  scenes.insert(scenes.end(), cells.begin(), cells.end());
  return scenes.empty() ? models : scenes;
}

Path onlySceneIn(const FileTree& tree, const Path& archive, Diagnostics& diagnostics) {
  const Listing listing = listFiles(tree, archive, true);
  const std::vector<Path> scenes = scenesAmong(tree, listing.files);
  for (const std::string& problem : listing.problems) diagnostics.warn("{}", problem);
  if (scenes.size() == 1) return scenes.front();
  if (scenes.empty()) {
    fail("{}: it holds no scene or model{}; `reimagine info` lists its files", archive.string(),
         listing.problems.empty() ? "" : " that is whole");
  }
  constexpr std::size_t kNamed = 20;
  std::string names;
  for (std::size_t k = 0; k < std::min(scenes.size(), kNamed); ++k) names += "  " + shellWord(scenes[k].string());
  fail("{}: it holds {} scenes; name one of {}:{}", archive.string(), scenes.size(),
       scenes.size() > kNamed ? "those that `reimagine info` lists, such as" : "them", names);
}

}  // namespace reimagine
