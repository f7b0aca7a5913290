#include "model/framing.h"

#include <algorithm>
#include <memory>
#include <mutex>

#include "model/generators/marks.h"
#include "model/view_fit.h"

namespace reimagine {
namespace {

constexpr float kFieldOfView = 36;

/// The usual view, or the one of its mirror images that shows most if it shows next to nothing.
Affine unaskedOrientation(const Scene& scene) {
  constexpr Vec3 kUsual{-0.47F, 1, -0.38F};
  constexpr float kNextToNothing = 0.04F;
  Affine best = scene.upright * aimed({}, kUsual);
  float most = shareFacing(scene, best.y);
  if (most > kNextToNothing) return best;
  for (int k = 1; k < 16; ++k) {
    const Vec3 way = k & 8 ? Vec3{-kUsual.y, -kUsual.x, kUsual.z} : kUsual;
    const Affine other =
        scene.upright * aimed({}, way * Vec3{k & 1 ? -1.0F : 1.0F, k & 2 ? -1.0F : 1.0F, k & 4 ? -1.0F : 1.0F});
    if (const float share = shareFacing(scene, other.y); share > 1.05F * most) {
      best = other;
      most = share;
    }
  }
  return best;
}

Camera automaticCamera(const Animation& animation, const Screen& screen, const CameraRequest& request) {
  const Scene first = animation.pose(animation.first);
  const Affine orientation =
      request.bearing ? first.upright * rotationZ(request.bearing->azimuth) * rotationX(-request.bearing->elevation)
                      : unaskedOrientation(first);
  const float fieldOfView = request.fieldOfView.value_or(kFieldOfView);
  const ViewFit fit = fitView(animation, orientation, fieldOfView, screen, request.follows);
  Camera camera{movedTo(orientation, fit.eye), Camera::focalFor(fieldOfView)};
  if (request.position) camera.frame = aimed(*request.position, fit.middle - *request.position);
  return camera;
}

/// A camera that the user has placed turns to follow. Any other travels along.
void follow(Scene& scene, const CameraRequest& request) {
  const Vec3 middle = boundsOf(scene).centre();
  Affine& frame = scene.camera->frame;
  frame = request.position ? aimed(frame.origin, middle - frame.origin) : translation(middle) * frame;
}

void overrideCamera(Camera& camera, const CameraRequest& request) {
  if (request.position) camera.frame.origin = *request.position;
  if (request.lookAt) camera.frame = aimed(camera.frame.origin, *request.lookAt - camera.frame.origin);
  if (request.fieldOfView) camera.focal = Camera::focalFor(*request.fieldOfView);
  camera.focal *= request.zoom;
}

void addLamp(Scene& scene, const char* name, Vec3 travel, const Lamp& lamp) {
  Object& object = scene.objects.emplace_back();
  object.name = name;
  object.axes.frame = aimed(scene.camera->frame.origin, scene.camera->frame.vector(travel));
  object.lamp = lamp;
  object.lamp->flares = false;
  object.generated = true;
}

/// Chosen: two shadowless suns that move with the camera, a key from its upper left and a fill from its lower right.
void addKeyAndFill(Scene& scene) {
  const float room = 1 - 0.8F * saturate(mean(scene.environment.ambient));
  const auto sun = [room](float strength) {
    return Lamp{.intensity = splat(255 * strength * room), .parallel = true, .distant = true};
  };
  addLamp(scene, "key light", {0.55F, 1, -0.65F}, sun(0.8F));
  addLamp(scene, "fill light", {-0.9F, 1, 0.15F}, sun(0.36F));
}

void light(Scene& scene, Lighting lighting, bool bare) {
  Environment& environment = scene.environment;
  environment.sky.studio = (bare || lighting == Lighting::kStudio) && !environment.sky.surroundings;
  if (lighting == Lighting::kOwn || lighting == Lighting::kHelped) {
    if (bare && (lighting == Lighting::kHelped || (countLights(scene) == 0 && !scene.ambientIsLighting)))
      addKeyAndFill(scene);
    return;
  }
  for (Object& object : scene.objects) object.lamp.reset();
  if (lighting == Lighting::kStudio) {
    environment.ambient = splat(0.1F);
    return addKeyAndFill(scene);
  }
  environment = {.ambient = {},
                 .sky = {},
                 .fade = {},
                 .fog = {},
                 .resolveDepth = environment.resolveDepth,
                 .worldSize = environment.worldSize};
  scene.globalEffects.clear();
  addLamp(scene, "quickrender light", {0, 1, 0}, {});
}

void replaceSky(Sky& sky, const Background& background) {
  sky.genlock = background.transparent;
  if (background.transparent) return;
  sky.horizon = sky.zenith = sky.nadir = background.colour;
  sky.backdrop = nullptr;
  sky.starDensity = sky.dither = 0;
}

}  // namespace

Animation framed(Animation animation, const Screen& screen, const CameraRequest& request) {
  // Fitting poses every frame, so it waits until some frame turns out to need it.
  struct Automatic {
    std::once_flag once;
    Camera camera;
  };
  const auto frameScene = [=, automatic = std::make_shared<Automatic>()](Scene& scene, int) {
    const bool bare = !scene.camera || scene.cameraFromElsewhere;
    if (!scene.camera || request.reframes()) {
      std::call_once(automatic->once, [&] { automatic->camera = automaticCamera(animation, screen, request); });
      scene.camera = automatic->camera;
      if (request.follows) follow(scene, request);
    } else if (request.fitsPeriodFrame) {
      scene.camera->focal *= min(screen.tallness() / Screen::kPeriodTallness, 1);
    }
    overrideCamera(*scene.camera, request);
    drawMarks(scene, screen);
    light(scene, request.lighting, bare);
    if (request.background) replaceSky(scene.environment.sky, *request.background);
  };
  return changed(std::move(animation), frameScene);
}

Animation stoodUp(Animation animation, Vec3 axis) {
  // The front stays the front, unless it is the axis.
  const Vec3 away = axis.y == 0 ? Vec3{0, 1, 0} : Vec3{0, 0, -axis.y};
  const Affine turn = transposed({cross(away, axis), away, axis});
  return changed(std::move(animation), [turn](Scene& scene, int) {
    for (Object& object : scene.objects) object.motion = turn * object.motion;
  });
}

Animation onTurntable(Animation animation, bool usesOwnCamera) {
  const Vec3 middle = boundsOf(animation.pose(animation.first)).centre();
  const auto spin = [=, first = animation.first, count = animation.count](Scene& scene, int frame) {
    const float angle = 360.0F * static_cast<float>(frame - first) / static_cast<float>(count);
    if (scene.camera && usesOwnCamera) {
      scene.camera->frame = about(middle, rotationZ(-angle)) * scene.camera->frame;
      return;
    }
    for (Object& object : scene.objects) {
      if (object.hasGeometry() && angle != 0) object.motion = about(middle, rotationZ(angle)) * object.motion;
    }
  };
  return changed(std::move(animation), spin);
}

/// Chosen: without the file's settings, the screen goes through the middle of the geometry, and the eyes are a
/// thirtieth of its distance apart.
void moveToEye(Scene& scene, float side) {
  Camera& camera = *scene.camera;
  const bool set = camera.eyeSeparation != 0;
  const float distance =
      set ? camera.focusDistance : max(length(boundsOf(scene).centre() - camera.frame.origin), 1e-3F);
  const float offset = side * (set ? camera.eyeSeparation : distance / 30) / 2;
  camera.frame.origin += camera.frame.x * offset;
  camera.shift = -offset * camera.focal / distance;
}

}  // namespace reimagine
