// What rays see when they hit nothing, and how distance fades what they do hit.
#pragma once

#include "model/scene.h"
#include "model/screen.h"
#include "shading/lanes.h"

namespace reimagine {

/// Chosen: linear in the height of the unit direction.
inline Colour skyGradient(Colour horizon, Colour zenith, Colour nadir, Vec3 direction) {
  return mix(horizon, select(direction.z < 0, nadir, zenith), std::abs(direction.z));
}

inline bool isDecorated(const Sky& sky) { return sky.starDensity > 0 || sky.backdrop || sky.surroundings; }

struct SkyView {
  Screen screen;
  bool period;  ///< pictures are not filtered, and the stars stick to the screen
};

/// The sky with its stars, the backdrop for a ray that has not been mirrored, and the surroundings for one that has.
/// The `turned` rays have been mirrored or refracted since the camera, which `scene` must have.
Vec3s decoratedSky(const Scene& scene, const SkyView& view, const Vec3s& direction, Mask mask, Mask turned,
                   Mask mirrored);

/// Chosen: the fade colour's share rises in a straight line.
constexpr float fadeShare(const Fade& fade, float distance) {
  return saturate((distance - fade.start) / max(fade.end - fade.start, 1e-6F));
}

}  // namespace reimagine
