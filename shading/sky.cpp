#include "shading/sky.h"

#include "model/hash.h"
#include "shading/sampling.h"

namespace reimagine {
namespace {

/// Chosen: the sky is a cube of cells, each about a pixel of a period picture, and the density is the share of them
/// that hold a round star. So the stars are the same in every frame and at every size.
bool isStar(float density, Vec3 direction) {
  constexpr float kCellsToAnEdge = 480;
  const Vec3 onCube = direction * (kCellsToAnEdge / largest(abs(direction)));
  const Vec3 cell{std::round(onCube.x), std::round(onCube.y), std::round(onCube.z)};
  const auto key = hash(hash(hash(1, static_cast<int>(cell.x)), static_cast<int>(cell.y)), static_cast<int>(cell.z));
  return randomUnit(key, 0) < density && length(onCube - cell) < 0.5F;
}

/// Chosen: a grey dome over a floor that darkens to the horizon, with soft boxes where the default lights are, above
/// and behind. `direction` is in the camera's axes.
Colour studio(Vec3 direction) {
  const auto softBox = [&](Vec3 middle, float halfWidth, float halfHeight) {
    const Vec3 d = aimed({}, middle).along(direction);
    return d.y > 0 ? saturate(10 * (1 - max(std::abs(d.x) / halfWidth, std::abs(d.z) / halfHeight) / d.y)) : 0;
  };
  const float height = direction.z * 0.94F - direction.y * 0.33F;  // the automatic camera looks down
  const float round = 0.8F + 0.2F * std::cos(5 * std::atan2(direction.x, direction.y));
  const Colour dome = mix(Colour{0.62F, 0.64F, 0.68F}, {0.22F, 0.26F, 0.34F}, std::sqrt(saturate(height))) * round;
  const Colour floor = mix(Colour{0.1F, 0.095F, 0.09F}, {0.66F, 0.68F, 0.76F}, saturate(-2.2F * height)) * round;
  const float lamps = softBox({-0.55F, -1, 0.65F}, 0.45F, 0.3F) + 0.6F * softBox({0.9F, -1, -0.15F}, 0.16F, 0.6F) +
                      0.8F * softBox({0.3F, 0.6F, 1}, 0.6F, 0.2F) + 0.6F * softBox({-1, 0.4F, -0.3F}, 0.14F, 0.5F);
  return mix(mix(floor, dome, saturate(0.5F + 12 * height)), kWhite, saturate(lamps));
}

}  // namespace

Colour decoratedSky(const Scene& scene, const SkyView& view, Vec3 direction, RayHistory history) {
  constexpr Colour kStar = splat(fromByte(0x88));
  const Sky& sky = scene.environment.sky;
  const bool mirrored = history == RayHistory::kMirrored;
  const Vec3 d = scene.camera->frame.along(direction);
  if (sky.studio && history != RayHistory::kStraight) return studio(d);
  if (mirrored && sky.surroundings) {
    const Sampler sampler{*sky.surroundings->at(scene.frame), Beyond::kRepeat};
    return sampler.filtered(onGlobe(direction), {}, {}).colour;
  }
  if (!mirrored && sky.backdrop && d.y > 0) {
    const float scale = scene.camera->focal / d.y / Camera::kPictureWidth;
    const Vec2 uv{0.5F + d.x * scale, 0.5F - d.z * scale / view.screen.tallness()};
    const Sampler sampler{*sky.backdrop->at(scene.frame)};
    return (!view.period ? sampler.filtered(uv, {1.0F / view.screen.width, 0}, {0, 1.0F / view.screen.height})
                         : sampler.nearest(uv))
        .colour;
  }
  const Colour gradient = skyGradient(sky.horizon, sky.zenith, sky.nadir, direction);
  const bool onScreen = view.period && !mirrored;
  const Vec3 amongStars = onScreen ? Vec3{d.x * scene.camera->focal, d.y * 480, d.z * scene.camera->focal} : direction;
  return sky.starDensity > 0 && isStar(sky.starDensity, amongStars) ? gradient + kStar : gradient;
}

}  // namespace reimagine
