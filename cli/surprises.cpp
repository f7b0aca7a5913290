#include "cli/surprises.h"

#include <algorithm>

#include "model/view_fit.h"

namespace reimagine {
namespace {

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

void noteOnOptions(const ViewOptions& options, const Settings& settings, const Animation& loaded,
                   Diagnostics& diagnostics) {
  const CameraRequest& camera = options.camera;
  if (options.views.size() > 1) diagnostics.note("only the last --view counts; --sheet shows them all");
  if (camera.follows && loaded.count == 1) diagnostics.note("--follow does nothing: there is only one frame");
  if (settings.method == Method::kScanline && settings.shadows == Shadows::kOn)
    diagnostics.note("--shadows on does nothing: Scanline has no shadows");

  const float kept = settings.screen.tallness() / Screen::kPeriodTallness;
  const bool cuts = kept < 0.95F && !camera.fitsPeriodFrame && !camera.fieldOfView && !options.like;
  if (!cuts && !camera.fitsPeriodFrame) return;
  const bool ownCamera = !camera.reframes() && loaded.pose(loaded.first).camera;
  if (cuts && ownCamera)
    diagnostics.note("a picture of this shape cuts off {:.0f}% of a period frame's height; --fit shows it all",
                     100 * (1 - kept));
  if (!cuts && (!ownCamera || kept >= 1 || camera.fieldOfView)) {
    diagnostics.note("--fit does nothing: {}", !ownCamera  ? "the model is framed automatically"
                                               : kept >= 1 ? "the whole period frame shows already"
                                                           : "--fov sets the view");
  }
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

std::string explainEmptiness(const Scene& scene, const Screen& screen) {
  if (std::none_of(scene.objects.begin(), scene.objects.end(), std::mem_fn(&Object::hasGeometry))) return "";
  const Camera& camera = *scene.camera;
  const float slope = Camera::kPictureWidth / 2 / camera.focal;
  bool ahead = false, inView = false;
  for (const Object& object : scene.objects) {
    forEachExtent(object, [&](Vec3 point, float radius) {
      const Vec3 p = camera.frame.along(point - camera.frame.origin);
      ahead |= p.y + radius > 0;
      inView |=
          p.y + radius > 0 && max(std::abs(p.x) - radius, (std::abs(p.z) - radius) / screen.tallness()) < slope * p.y;
    });
  }
  if (!ahead) return "the camera faces away from them all; --view front frames them";
  if (!inView) return "they lie outside the camera's view; --view front frames them";
  if (shareFacing(scene, camera.frame.y) < 0.02F)
    return "its faces are seen edge on, or from their unseen backs; --sheet shows every side";
  return scene.environment.worldSize
             ? "they are too small or far to cover a pixel, or past the world's limit; try --view front or --zoom"
             : "they are too small or far to cover a pixel; try --view front or --zoom";
}

}  // namespace reimagine
