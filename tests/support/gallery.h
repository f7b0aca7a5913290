// Reads back the data of a gallery's page.
#pragma once

#include <nlohmann/json.hpp>

#include "tests/support/sandbox.h"

namespace reimagine::test {

struct GalleryPage {
  explicit GalleryPage(const Path& folder) : text(contentsOf(folder / "index.html")) {
    const std::size_t start = text.find('>', text.find("id=\"data\"")) + 1;
    entries = nlohmann::json::parse(text.substr(start, text.find("</script>", start) - start)).at("entries");
  }

  /// Null if there is none.
  nlohmann::json operator[](const std::string& path) const {
    const auto entry = std::find_if(entries.begin(), entries.end(), [&](const auto& e) { return e["path"] == path; });
    return entry == entries.end() ? nlohmann::json() : *entry;
  }

  /// The path of every file that is accounted for.
  std::multiset<std::string> files() const {
    std::multiset<std::string> all;
    for (const nlohmann::json& entry : entries) {
      const Path path = entry["path"].get<std::string>();
      if (!entry.contains("members")) all.insert(entry["kind"] == "project" ? path / "staging" : path);
      for (const auto& name : entry.value("members", Arguments())) all.insert(path.parent_path() / name);
    }
    return all;
  }

  Data text;
  nlohmann::json entries;
};

}  // namespace reimagine::test
