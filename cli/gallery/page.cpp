#include "cli/gallery/page.h"

#include "cli/html.h"

namespace reimagine::gallery {
namespace {

/// Bytes that a page cannot show are spelled as bash and zsh read them, so that the command still names the file.
std::string pastedWord(const std::string& text) {
  if (printable(text) == text) return shellWord(text);
  std::string word = "$'";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    word += byte < ' ' || byte > '~' || c == '\'' || c == '\\' ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return word + "'";
}

class PageData {
 public:
  PageData(const Path& root, const Survey& survey, const SearchPaths& search)
      : root_(root), survey_(survey), search_(optionsFor(search)) {
    for (std::size_t k = 0; k < survey.entries.size(); ++k) {
      for (const Path& file : survey.entries[k].files) places_.emplace(idOf(file), k);
    }
  }

  std::string relative(const Path& path) const {
    const Path inside = path.lexically_relative(root_);
    return printable((inside == "." ? fromRoot(path).filename() : inside).string());
  }

  /// See `Entry` in pages/gallery.js.
  Json describe(const Entry& entry, const Record* record) const {
    Json json = record ? Json::parse(record->shown) : Json::object();
    json["path"] = relative(entry.place);
    if (!json.contains("kind")) json["kind"] = entry.content == Content::kArchive ? "archive" : "other";
    if (!entry.description.empty()) json["description"] = entry.description;
    for (std::size_t k = 0; entry.files.size() > 1 && k < entry.files.size(); ++k)
      json["members"].push_back(printable(entry.files[k].filename().string()));
    if (entry.content == Content::kArchive) describeArchive(entry, json);
    if (record) describeOutcome(entry, *record, json);
    return json;
  }

 private:
  /// The index of the entry that a file is in, or its path if it is outside the gallery.
  Json linkTo(const std::string& id) const {
    const auto place = places_.find(id);
    return place == places_.end() ? Json(id) : Json(place->second);
  }

  /// Without the file's name at its start.
  static std::string brief(const Entry& entry, const std::string& message) {
    const std::string text = printable(message), start = printable(entry.file().string()) + ": ";
    return text.substr(text.starts_with(start) ? start.size() : 0);
  }

  void describeArchive(const Entry& entry, Json& json) const {
    const Archive& archive = survey_.archives.at(entry.file());
    json["facts"].push_back(Json::array({"Format", archive.description}));
    if (!archive.volume.empty()) json["volume"] = printable(archive.volume);
    for (const std::string& problem : archive.problems) json["warnings"].push_back(brief(entry, problem));
    json["command"] = "reimagine info " + pastedWord(entry.file());
  }

  void describeOutcome(const Entry& entry, const Record& record, Json& json) const {
    json["command"] = commandFor(entry, record, json);
    if (entry.model) json["uses"].push_back(linkTo(idOf(*entry.model)));
    for (const Json& tod : json.value("tods", Json::array())) {
      if (tod != idOf(entry.file())) json["uses"].push_back(linkTo(tod));
    }
    for (const std::string& file : record.uses) json["uses"].push_back(linkTo(file));
    if (json.contains("pairs")) {
      for (Json& pair : json["pairs"]) pair["original"] = linkTo(pair["original"]);
    }
    for (const std::string& warning : record.warnings) json["warnings"].push_back(brief(entry, warning));
    if (!record.failure.empty()) json["failure"] = brief(entry, record.failure);
    if (record.outOfTime > 0) json["slow"] = record.outOfTime;
    json.erase("tods");
    json.erase("frame_count");
  }

  std::string commandFor(const Entry& entry, const Record& record, const Json& shown) const {
    if (!record.failure.empty() || (entry.content == Content::kTod && !entry.model))
      return "reimagine info " + pastedWord(entry.file());
    const bool moves = shown.contains("frames") || shown.contains("frame_count");
    std::string name = printable(entry.place.stem().string());
    std::erase_if(name, [](char c) { return c == '#' || c == '%'; });
    name.erase(0, name.find_first_not_of("-."));
    name.erase(name.find_last_not_of("._-") + 1);
    const std::string extension = moves ? "gif" : "png";
    if (name.empty() || extensionOf(entry.place) == extension) name += name.empty() ? "out" : "-copy";
    const std::string output = shellWord(name + '.' + extension);
    if (entry.content == Content::kPicture)
      return fmt::format("reimagine convert {} {}", pastedWord(entry.place), output);

    std::string command = "reimagine render " + pastedWord(entry.model.value_or(entry.place));
    for (const Json& tod : shown.value("tods", Json::array())) {
      const Json place = linkTo(tod);
      if (place.is_number()) command += " --tod " + pastedWord(survey_.entries[place.get<std::size_t>()].file());
    }
    if (shown.contains("frame_count")) command += " --frame-count " + shown["frame_count"].dump();
    const std::string folder = printable((entry.file().parent_path() / "").lexically_normal().string());
    const auto isElsewhere = [&](const std::string& id) { return places_.contains(id) && !id.starts_with(folder); };
    command += search_;
    if (folder != "./" && std::any_of(record.uses.begin(), record.uses.end(), isElsewhere))
      command += " --assets " + pastedWord(root_);
    return command + " -o " + output;
  }

  const Path& root_;
  const Survey& survey_;
  std::string search_;
  std::map<std::string, std::size_t> places_;
};

}  // namespace

std::string optionsFor(const SearchPaths& search) {
  std::string options;
  for (const Path& folder : search.assets) options += " --assets " + pastedWord(folder);
  for (const auto& [volume, folder] : search.assigns)
    options += " --assign " + pastedWord(volume + '=' + folder.string());
  for (const auto& [name, file] : search.replacements)
    options += " --replace " + pastedWord(name + '=' + file.string());
  return options;
}

std::string pageOf(const Path& root, const Survey& survey, const Records& records, const SearchPaths& search,
                   std::string_view totals) {
  const PageData data(root, survey, search);
  std::string entries;
  for (const Entry& entry : survey.entries) {
    const auto record = records.find(idOf(entry.file()));
    entries += entries.empty() ? "" : ",\n";
    entries += toPageData(data.describe(entry, record == records.end() ? nullptr : &record->second));
  }
  Json problems = Json::array();
  for (const std::string& problem : survey.problems) problems.push_back(printable(problem));
  return filledPage("gallery.html",
                    {{"title", escaped(data.relative(root))},
                     {"totals", escaped(totals)},
                     {"data", fmt::format(R"({{"problems":{},"entries":[{}]}})", toPageData(problems), entries)}});
}

}  // namespace reimagine::gallery
