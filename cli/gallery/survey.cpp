#include "cli/gallery/survey.h"

#include "base/parallel.h"
#include "cli/gallery/then_and_now.h"
#include "files/foreign_files.h"
#include "files/iff.h"
#include "image/picture_formats.h"
#include "image/video/frame_names.h"
#include "loader/identify.h"

namespace reimagine::gallery {
namespace {

struct Glance {
  Format format = Format::kOther;
  Content content = Content::kOther;
  std::string description{};
};

bool opens(const FileTree& tree, const Path& file) try {
  tree.open(file);
  return true;
} catch (const Error&) {
  return false;
}

/// A file with a scene's or a picture's extension is taken for one, so that a ruined one is not overlooked.
Glance glanceAt(const FileTree& tree, const Path& file) {
  static const std::set<std::string> kSceneExtensions{"3d2", "3d", "iob", "cel", "tdd", "tmd"};
  const Bytes start = readBeginning(tree, file);
  const Format format = identify(start);
  if (format == Format::kTod) return {format, Content::kTod};
  if (format == Format::kTim) return {format, Content::kPicture};
  if (format != Format::kOther) return {format, Content::kScene};
  if (formatByContent(start)) return {format, Content::kPicture};
  if (const std::string type = iff::formType(start); !type.empty())
    return {format, Content::kOther, "IFF " + printable(type)};
  if (startsWith(start, "FORM") || kSceneExtensions.contains(extensionOf(file)) || !explainPacked(start).empty() ||
      (start.empty() && !opens(tree, file)))
    return {format, Content::kUnreadable};
  if (formatByExtension(extensionOf(file))) return {format, Content::kPicture};
  return {format, Content::kOther, start.empty() ? "empty" : ""};
}

/// Chosen: frames have three digits or more. `brick1` and `brick2` are two pictures.
std::optional<Path> sequenceOf(const Path& file) {
  constexpr std::size_t kLeastDigits = 3, kPatternDigits = 4;
  const auto names = FrameNames::behind(file);
  if (!names || !names->numberOf(file)) return std::nullopt;
  const std::string pattern = names->pattern();
  return file.native().size() + kPatternDigits >= pattern.size() + kLeastDigits ? std::optional<Path>(pattern)
                                                                                : std::nullopt;
}

/// A TOD moves the model of its name, or else the folder's only TMD, or else its only 3D2.
void pairTods(const std::vector<Entry*>& tods, const std::vector<Entry*>& tmds, const std::vector<Entry*>& others) {
  constexpr std::size_t kMostForOneModel = 32;
  const auto stemOf = [](const Entry* entry) { return foldCase(entry->file().stem().string()); };
  std::map<std::string, Entry*> byStem;
  for (const auto* models : {&tmds, &others}) {
    for (Entry* model : *models) byStem.emplace(stemOf(model), model);
  }
  const std::vector<Entry*>& likeliest = tmds.empty() ? others : tmds;
  std::vector<std::pair<Entry*, const Entry*>> pairs;
  for (Entry* tod : tods) {
    const auto named = byStem.find(stemOf(tod));
    Entry* model = named != byStem.end() ? named->second : likeliest.size() == 1 ? likeliest.front() : nullptr;
    if (!model) continue;
    if (model->tods.size() < kMostForOneModel) model->tods.push_back(tod->file());
    pairs.emplace_back(tod, model);
  }
  for (const auto& [tod, model] : pairs) {
    tod->model = model->file();
    tod->tods = model->tods;
  }
}

void pairTods(std::vector<Entry>& entries, const std::vector<Format>& formats) {
  std::map<Path, std::map<Format, std::vector<Entry*>>> folders;
  for (std::size_t k = 0; k < formats.size(); ++k)
    folders[entries[k].file().parent_path()][formats[k]].push_back(&entries[k]);
  for (auto& [folder, held] : folders) pairTods(held[Format::kTod], held[Format::kTmd], held[Format::kCad3d]);
}

/// Takes from `problems` the one that is about `file`. The entry will report it.
bool claimProblem(std::set<std::string>& problems, const Path& file) {
  const std::string start = file.string() + ": ";
  const auto problem = problems.lower_bound(start);
  if (problem == problems.end() || !problem->starts_with(start)) return false;
  problems.erase(problem);
  return true;
}

}  // namespace

Survey surveyOf(const FileTree& tree, const Path& root, const std::function<bool(const Path&)>& excluded) {
  Listing listing = listFiles(tree, root, true, Links::kAnywhere);
  std::erase_if(listing.files, excluded);
  std::erase_if(listing.archives, [&](const auto& archive) { return excluded(archive.first); });
  std::vector<Glance> glances(listing.files.size());
  parallelFor(glances.size(), [&](std::size_t k) { glances[k] = glanceAt(tree, listing.files[k]); });

  Survey survey{{}, std::move(listing.archives), {}, {}};
  std::vector<Entry>& entries = survey.entries;
  std::set<std::string> problems(listing.problems.begin(), listing.problems.end());
  std::vector<Format> formats;
  std::map<Path, std::size_t> sequences;
  for (std::size_t k = 0; k < glances.size(); ++k) {
    const Path& file = listing.files[k];
    const auto [format, content, description] =
        claimProblem(problems, file) ? Glance{Format::kOther, Content::kUnreadable} : glances[k];
    if (format == Format::kTim) survey.tims.push_back(file);
    if (const auto pattern = content == Content::kPicture && format != Format::kTim ? sequenceOf(file) : std::nullopt) {
      if (const auto [sequence, isNew] = sequences.try_emplace(*pattern, entries.size()); !isNew) {
        entries[sequence->second].files.push_back(file);
        entries[sequence->second].place = *pattern;
        continue;
      }
    }
    const bool project = format == Format::kStaging && foldCase(file.filename().string()) == "staging" &&
                         extensionOf(file.parent_path()) == "imp";
    entries.push_back({content, {file}, project ? file.parent_path() : file, description});
    formats.push_back(format);
  }
  for (const auto& [path, archive] : survey.archives) {
    if (path != root) entries.push_back({Content::kArchive, {path}, path, archive.kind});
  }
  survey.problems.assign(problems.begin(), problems.end());
  pairTods(entries, formats);
  pairOriginals(entries, survey.tims);
  return survey;
}

}  // namespace reimagine::gallery
