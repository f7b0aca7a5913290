// Texture modules were 68000 programs. They are recognised by their file names, and never opened.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "base/diagnostics.h"
#include "model/layer.h"

namespace reimagine::tddd {

class TextureNames {
 public:
  /// Ignores folder, case and extension. Remembers an unknown one, with the object that uses it.
  std::optional<Pattern> find(std::string_view stored, const std::string& object, bool forLight = false);
  /// One warning for each unknown texture.
  void warnAboutUnknown(std::string_view file, Diagnostics& diagnostics) const;

 private:
  std::map<std::string, std::set<std::string>> unknown_;
};

}  // namespace reimagine::tddd
