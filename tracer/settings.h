// What the user chooses about a picture, and what making it cost.
#pragma once

#include <cstdint>
#include <optional>

#include "model/scene.h"
#include "model/screen.h"

namespace reimagine {

enum class Shadows { kAsInFile, kOn, kOff };

/// The period look is 12-bit and dithered, with unfiltered brushes, palette shading and the world's limit.
enum class Look { kClean, kPeriod };

/// For meshes that flag their edges: faces, faces with those edges, or those edges on faces that only hide.
enum class Drawing { kSolid, kOutline, kEdges };

/// In Imagine's Scanline nothing casts a shadow, glass bends nothing, and mirrors show only grounds and the sky.
enum class Method { kTrace, kScanline };

struct Settings {
  static constexpr int kMostSamplesPerSide = 16;

  Screen screen;
  int samplesPerSide = 4;  ///< of the grid in a pixel
  bool adaptive = true;    ///< use the grid only at stark edges, and a coarser one at mild edges
  std::optional<int> resolveDepth{};
  Shadows shadows = Shadows::kAsInFile;
  Look look = Look::kClean;
  Drawing drawing = Drawing::kSolid;
  Method method = Method::kTrace;
  bool keepExactValues = false;  ///< fill Picture::exact
};

/// Puts the resolve depth, the shadows and the world's limit into the scene.
void applyOverrides(const Settings& settings, Scene& scene);

struct RayCounts {
  std::uint64_t camera = 0, secondary = 0, shadow = 0;
  bool metObject = false;  ///< some camera ray did

  std::uint64_t total() const { return camera + secondary + shadow; }
  RayCounts& operator+=(const RayCounts& more) {
    camera += more.camera;
    secondary += more.secondary;
    shadow += more.shadow;
    metObject |= more.metObject;
    return *this;
  }
};

}  // namespace reimagine
