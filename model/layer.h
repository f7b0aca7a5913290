// Brushes and procedural textures: layers that change a surface from point to point.
#pragma once

#include <array>
#include <memory>
#include <string_view>
#include <variant>
#include <vector>

#include "model/affine.h"
#include "model/bitmap.h"
#include "model/texture_list.h"

namespace reimagine {

/// The attribute that a brush sets.
enum class MapType {
  kColour,
  kReflect,
  kFilter,
  kAltitude,
  kEnvironment,
  kSpecular,
  kHardness,
  kRoughness,
  kFogLength,
  kShininess,
  kBrightness,
  kIndex,
  kAmbient,
};

struct Brush {
  ReelPtr reel;
  MapType type = MapType::kColour;
  bool wrapX = false, wrapZ = false;  ///< round that axis; both make a globe
  bool repeat = false, mirror = false, invert = false, skipColourZero = false;
  bool anyDepth = false;  ///< it ignores its Y size, which is a flat brush's depth and a wrap's inner radius
  bool blocky = false;    ///< the period look shows its texels as squares
  float fullScale = 1;    ///< the picture value that counts as 1
  float fogLow = 0, fogHigh = 0;
  std::optional<int> heldFrame{};  ///< of the reel, in place of the scene's own frame
};

#define REIMAGINE_ROW(function, ...) function,
enum class Pattern { REIMAGINE_TEXTURES(REIMAGINE_ROW) };
#undef REIMAGINE_ROW

/// A row of texture_list.h.
struct PatternRow {
  std::string_view names, layout;
};

#define REIMAGINE_ROW(function, names, layout) PatternRow{names, layout},
inline constexpr std::array kPatterns{REIMAGINE_TEXTURES(REIMAGINE_ROW)};
#undef REIMAGINE_ROW

constexpr std::string_view nameOf(Pattern pattern) {
  const std::string_view names = kPatterns[static_cast<std::size_t>(pattern)].names;
  return names.empty() ? "unknown" : names.substr(0, names.find(' '));
}

/// Only the textures of Imagine 1 are documented. For the others we know the look, and have guessed the formula.
constexpr bool isLikeness(Pattern pattern) { return pattern > Pattern::wood; }

struct Texture {
  Pattern pattern = Pattern::checks;
  std::array<float, 16> parameters{};
  bool early = false;  ///< it is from before Imagine, so what is known only of Imagine's does not hold for it
};

struct Layer {
  std::variant<Brush, Texture> source;
  Affine frame;  ///< from the layer's axes to the object's rest space
  Vec3 size = splat(1);
  float mixing = 1;
  /// Which faces it covers; all if null.
  std::shared_ptr<const std::vector<bool>> faces{};
  /// Where the mesh's points were when the layer was tacked on; null if it is not tacked.
  std::shared_ptr<const std::vector<Vec3>> tackedPoints{};
  bool onLight = false;  ///< it tints the object's light instead of its surface
};

}  // namespace reimagine
