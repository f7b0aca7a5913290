#include "cli/presentation.h"

#include <algorithm>

#include "model/showcase.h"
#include "tracer/renderer.h"

namespace reimagine {
namespace {

/// Whether a scene's own lamps leave nearly all of it black that the default lights would show. It is tried on a
/// small picture of its own, so that the answer does not depend on the size or the view that the user asks for.
bool isLeftInTheDark(const Scene& scene, Shadows shadows) {
  constexpr int kVisible = 20;
  constexpr double kLeastShareLit = 0.02;
  const Settings trial{.screen = {64, 48}, .samplesPerSide = 1, .shadows = shadows};
  Renderer renderer;
  const auto picture = [&](bool withDefaultLights) {
    Scene posed = framed(still(scene), trial.screen, {}, withDefaultLights).pose(1);
    posed.environment.sky.studio = false;
    return render(*renderer.prepare(std::move(posed), trial)).picture;
  };
  const Picture own = picture(false), helped = picture(true);

  int showable = 0, lit = 0;
  for (std::size_t k = 0; k < own.pixels.size(); ++k) {
    if (contrast(own.pixels[k], helped.pixels[k]) < kVisible) continue;
    ++showable;
    lit += contrast(own.pixels[k], {}) >= kVisible ? 1 : 0;
  }
  return lit < kLeastShareLit * showable;
}

/// The first object that lies wholly outside the world, if any.
const Object* pastTheWorld(const Scene& scene, Vec3 size) {
  for (const Object& object : scene.objects) {
    Bounds bounds;
    forEachExtent(object, [&](Vec3 point, float radius) { bounds.add(point, radius); });
    if (!bounds.empty() && largest(max(bounds.low - size, -size - bounds.high)) > 0) return &object;
  }
  return nullptr;
}

bool showsWithoutLight(const Object& object) {
  const Material& material = object.material;
  const Mesh* mesh = object.mesh();
  const bool unlitFaces = mesh && std::any_of(mesh->paint.begin(), mesh->paint.end(), std::mem_fn(&FacePaint::unlit));
  return object.lamp || material.finish.brightness > 0 || material.finish.reflect != Colour{} ||
         material.fog.length > 0 || !material.layers.empty() || unlitFaces;
}

}  // namespace

Animation presented(Animation animation, const Settings& settings, const CameraRequest& camera,
                    Diagnostics& diagnostics) {
  animation = showcased(std::move(animation), diagnostics);
  const Scene first = animation.pose(animation.first);
  const bool dark = !first.camera && countLights(first) > 0 && isLeftInTheDark(first, settings.shadows);
  if (dark) diagnostics.note("its own lights would leave it all but black, so the default lights are added");
  return framed(std::move(animation), settings.screen, camera, dark);
}

void noteSurprises(const Scene& scene, const Settings& settings, Diagnostics& diagnostics) {
  const auto any = [&](auto test) { return std::any_of(scene.objects.begin(), scene.objects.end(), test); };
  const auto drawable = [](const Object& o) { return o.mesh() && o.mesh()->palette; };
  if (!any(std::mem_fn(&Object::hasGeometry))) {
    diagnostics.note("frame {} has no object with a shape, so only the sky shows", scene.frame);
  } else if (!any(showsWithoutLight) && scene.environment.ambient == Colour{}) {
    diagnostics.note("frame {} has a camera but no light, so its objects are black", scene.frame);
  }
  if (const auto& size = scene.environment.worldSize; size && settings.look == Look::kPeriod) {
    if (const Object* object = pastTheWorld(scene, *size)) {
      diagnostics.note(
          "\"{}\" is past the world's limit of {:g}, so the period look does not show it; --look clean does",
          object->name, largest(*size));
    }
  }
  if (settings.drawing != Drawing::kSolid && !any(drawable)) diagnostics.note("--draw acts only on 3D2 models");
  if (scene.camera->aperture > 0 && settings.samplesPerSide == 1)
    diagnostics.note("with one sample a pixel, the camera's depth of field does not show; leave out --aa");
}

}  // namespace reimagine
