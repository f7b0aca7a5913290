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
Vec3s studio(const Vec3s& direction) {
  struct SoftBox {
    Affine frame;
    float halfWidth, halfHeight, strength;
  };
  static const std::array kSoftBoxes{SoftBox{aimed({}, {-0.55F, -1, 0.65F}), 0.45F, 0.3F, 1},
                                     SoftBox{aimed({}, {0.9F, -1, -0.15F}), 0.16F, 0.6F, 0.6F},
                                     SoftBox{aimed({}, {0.3F, 0.6F, 1}), 0.6F, 0.2F, 0.8F},
                                     SoftBox{aimed({}, {-1, 0.4F, -0.3F}), 0.14F, 0.5F, 0.6F}};
  Floats lamps{};
  for (const SoftBox box : kSoftBoxes) {
    lamps = each([&](int i) {
      const Vec3 d = box.frame.along(direction[i]);
      const float outward = max(std::abs(d.x) / box.halfWidth, std::abs(d.z) / box.halfHeight) / d.y;
      return lamps[i] + select(d.y > 0, saturate(10 * (1 - outward)) * box.strength, 0.0F);
    });
  }
  return each([&](int i) {
    const Vec3 d = direction[i];
    const float height = d.z * 0.94F - d.y * 0.33F;  // the automatic camera looks down
    const float round = 0.8F + 0.2F * cosTurns(5 * turnsOf(d.x, d.y));
    const Colour dome = mix(Colour{0.62F, 0.64F, 0.68F}, {0.22F, 0.26F, 0.34F}, std::sqrt(saturate(height))) * round;
    const Colour floor = mix(Colour{0.1F, 0.095F, 0.09F}, {0.66F, 0.68F, 0.76F}, saturate(-2.2F * height)) * round;
    return mix(mix(floor, dome, saturate(0.5F + 12 * height)), kWhite, saturate(lamps[i]));
  });
}

/// `d` is in the camera's axes.
Vec3s backdrop(const Bitmap& picture, float focal, const SkyView& view, const Vec3s& d) {
  const float across = focal / Camera::kPictureWidth, down = across / view.screen.tallness();
  const Vec2s uv = each([&](int i) { return Vec2{0.5F + d.x[i] / d.y[i] * across, 0.5F - d.z[i] / d.y[i] * down}; });
  const Sampler sampler{picture};
  if (view.period) return sampler.nearest(uv).colour;
  return sampler
      .filtered(uv, everywhere(Vec2{1.0F / view.screen.width, 0}), everywhere(Vec2{0, 1.0F / view.screen.height}),
                kAllLanes)
      .colour;
}

}  // namespace

Vec3s decoratedSky(const Scene& scene, const SkyView& view, const Vec3s& direction, Mask mask, Mask turned,
                   Mask mirrored) {
  constexpr Colour kStar = splat(fromByte(0x88));
  const Sky& sky = scene.environment.sky;
  const Camera camera = *scene.camera;
  const Colour horizon = sky.horizon, zenith = sky.zenith, nadir = sky.nadir;
  const Vec3s d = each([&](int i) { return camera.frame.along(direction[i]); });
  Vec3s seen = each([&](int i) { return skyGradient(horizon, zenith, nadir, direction[i]); });
  // What a lane has been shown, nothing later replaces.
  const auto show = [&](Mask lanes, const Vec3s& colour) {
    seen = each([&](int i) { return select(has(lanes, i), colour[i], seen[i]); });
    mask &= ~lanes;
  };
  if (sky.studio && (mask & turned) != 0) show(mask & turned, studio(d));
  if (sky.surroundings && (mask & mirrored) != 0) {
    const Sampler sampler{*sky.surroundings->at(scene.frame), Beyond::kRepeat};
    show(mask & mirrored, sampler.filtered(each([&](int i) { return onGlobe(direction[i]); }), {}, {}, mask).colour);
  }
  if (const Mask ahead = sky.backdrop ? mask & ~mirrored & lanesWhere([&](int i) { return d.y[i] > 0; }) : 0)
    show(ahead, backdrop(*sky.backdrop->at(scene.frame), camera.focal, view, d));
  forLanes(sky.starDensity > 0 ? mask : 0, [&](int i) {
    const bool onScreen = view.period && !has(mirrored, i);
    if (isStar(sky.starDensity, onScreen ? d[i] * Vec3{camera.focal, 480, camera.focal} : direction[i]))
      seen.set(i, seen[i] + kStar);
  });
  return seen;
}

}  // namespace reimagine
