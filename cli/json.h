// JSON output.
#pragma once

#include <nlohmann/json.hpp>

#include "base/text.h"
#include "cli/console.h"

namespace reimagine {

using Json = nlohmann::ordered_json;

/// For a script element of a page, which no name can then end or turn into markup.
inline std::string toPageData(const Json& json) {
  std::string text;
  for (const char c : json.dump(-1, ' ', false, Json::error_handler_t::replace))
    text += c == '<' || c == '>' || c == '&' ? fmt::format("\\u{:04x}", static_cast<int>(c)) : std::string(1, c);
  return text;
}

/// Escaped down to ASCII, so no name can reach a terminal as a control character.
inline void printJson(Console& console, const Json& json) {
  console.printVerbatim(json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n');
}

}  // namespace reimagine
