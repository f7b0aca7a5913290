// JSON output.
#pragma once

#include <nlohmann/json.hpp>

#include "base/text.h"
#include "cli/console.h"

namespace reimagine {

using Json = nlohmann::ordered_json;

/// Escaped down to ASCII, so no name can reach a terminal as a control character.
inline void printJson(Console& console, const Json& json) {
  console.printVerbatim(json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n');
}

}  // namespace reimagine
