// Texture modules were programs. They are recognised by their file names and their slots' flags, and never opened.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "base/diagnostics.h"
#include "model/layer.h"

namespace reimagine::tddd {

/// What a module told the editor about each of its slots.
using SlotFlags = std::array<std::uint8_t, 16>;

class TextureNames {
 public:
  /// Gives `texture` its pattern, and puts its slots in the order that the pattern reads. Folder, case and extension
  /// do not count. Returns whether there is anything to render. Remembers an unknown one, with the object that uses it.
  bool identify(std::string_view stored, const SlotFlags& flags, const std::string& object, Texture& texture);
  /// One warning for each unknown texture.
  void warnAboutUnknown(std::string_view file, Diagnostics& diagnostics) const;

 private:
  std::map<std::string, std::set<std::string>> unknown_;  ///< objects, by what is said of their texture
};

}  // namespace reimagine::tddd
