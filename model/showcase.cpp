#include "model/showcase.h"

#include <algorithm>

#include "model/generators/solids.h"

namespace reimagine {
namespace {

constexpr float kSampleRadius = 50;  // that of a new sphere in Imagine's editor

/// A ball, drawn out into a rod if some layer has its axes far away, as those of a beam or a flame do.
void giveSampleShape(Object& object) {
  Vec3 reach;
  for (const Layer& layer : object.material.layers) {
    const Vec3 offset = layer.frame.origin - object.axes.frame.origin;
    if (length(offset) > max(length(reach), 4 * kSampleRadius)) reach = offset;
  }
  if (reach == Vec3{}) {
    object.shape = Sphere{};
    object.axes.size = splat(kSampleRadius);
    return;
  }
  Mesh rod = makeCapsule(kSampleRadius, length(reach));
  for (Vec3& point : rod.points) point = aimed(object.axes.frame.origin, reach).point(point);
  object.shape = share(std::move(rod));
}

/// A wall across the light's Y axis, near enough to be well lit, and a floor that runs up to it.
void buildCorner(const Object& light, const Lamp& lamp, Scene& scene) {
  const auto [frame, signedSize] = light.worldAxes();
  const Vec3 size = max(abs(signedSize), splat(0.01F));
  const float distance = lamp.falloff == Lamp::Falloff::kControlled ? size.y / 4
                         : lamp.falloff != Lamp::Falloff::kNone     ? max(largest(lamp.intensity), 1)
                         : lamp.parallel                            ? 2 * max(size.x, size.z)
                                                                    : size.y;
  const float beam = max(size.x, size.z) * (lamp.parallel ? 1 : distance / size.y);
  const float half = lamp.beam == Lamp::Beam::kAllRound ? distance : 1.5F * beam;

  const Vec3 corner = frame.point({-half, distance, -half});
  for (const Vec3 side : {frame.z * (2 * half), frame.y * -min(distance, 1.5F * half)}) {
    Object& panel = scene.objects.emplace_back();
    panel.shape = share(makeParallelogram(corner, frame.x * (2 * half), side));
    panel.material.finish.colour = splat(min(0.9F, 340 / max(largest(lamp.intensity), 1)));
    if (lamp.falloff == Lamp::Falloff::kInverse || lamp.falloff == Lamp::Falloff::kInverseSquare)
      panel.material.finish.colour = splat(0.9F);
    panel.generated = true;
  }
  scene.environment.ambient = max(scene.environment.ambient, splat(0.08F));
  scene.upright = linearPart(frame);
}

}  // namespace

Animation showcased(Animation animation, Diagnostics& diagnostics) {
  const Scene first = animation.pose(animation.first);
  if (first.camera || std::any_of(first.objects.begin(), first.objects.end(), std::mem_fn(&Object::hasGeometry)))
    return animation;

  const auto isLight = [](const Object& object) { return object.lamp.has_value(); };
  if (countLights(first) > 0) {
    diagnostics.note("there is only a light, so it is shown on a wall and a floor");
    return changed(std::move(animation), [isLight](Scene& scene, int) {
      const auto light = std::find_if(scene.objects.begin(), scene.objects.end(), isLight);
      if (light != scene.objects.end()) buildCorner(Object(*light), Lamp(*light->lamp), scene);
    });
  }
  if (first.objects.size() != 1 || !first.objects[0].onlySurface) return animation;
  diagnostics.note("there is only a surface, so it is shown on a sample shape");
  return changed(std::move(animation), [](Scene& scene, int) {
    if (!scene.objects.empty() && scene.objects[0].onlySurface) giveSampleShape(scene.objects[0]);
  });
}

}  // namespace reimagine
