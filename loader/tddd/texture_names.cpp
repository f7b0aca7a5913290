#include "loader/tddd/texture_names.h"

#include <fmt/format.h>

#include "base/text.h"
#include "loader/file_finder.h"

namespace reimagine::tddd {

std::optional<Pattern> TextureNames::find(std::string_view stored, const std::string& object, bool forLight) {
  const std::string name = storedFileName(stored), stem = foldCase(name.substr(0, name.rfind('.')));
  const auto known = std::find(kPatternNames.begin(), kPatternNames.end(), stem);
  if (known != kPatternNames.end() && !forLight) return static_cast<Pattern>(known - kPatternNames.begin());
  unknown_[fmt::format("{}texture \"{}\"", forLight ? "light " : "", name)].insert('"' + object + '"');
  return std::nullopt;
}

void TextureNames::warnAboutUnknown(std::string_view file, Diagnostics& diagnostics) const {
  for (const auto& [texture, objects] : unknown_) {
    diagnostics.warn("{}: {} is not one that Reimagine knows; rendered without it: {}", file, texture,
                     fmt::join(objects, ", "));
  }
}

}  // namespace reimagine::tddd
