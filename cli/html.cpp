#include "cli/html.h"

#include <fmt/core.h>

#include "base/text.h"

namespace reimagine {
namespace {

std::string_view pageFile(std::string_view name) {
  static const std::map<std::string_view, std::string_view> kFiles{
#include "pages.inc"
  };
  return kFiles.at(name);
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string out;
  for (const char c : printable(text)) {
    out += c == '&'    ? "&amp;"
           : c == '<'  ? "&lt;"
           : c == '>'  ? "&gt;"
           : c == '"'  ? "&quot;"
           : c == '\'' ? "&#39;"
                       : std::string(1, c);
  }
  return out;
}

std::string filledPage(std::string_view name, const std::map<std::string, std::string>& values) {
  std::string page;
  std::string_view rest = pageFile(name);
  for (std::size_t start = 0; (start = rest.find("{{")) != std::string_view::npos;) {
    const std::size_t end = rest.find("}}", start);
    const std::string key(rest.substr(start + 2, end - start - 2));
    page.append(rest.substr(0, start)).append(values.contains(key) ? values.at(key) : pageFile(key));
    rest.remove_prefix(end + 2);
  }
  return page.append(rest);
}

}  // namespace reimagine
