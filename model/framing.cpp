#include "model/framing.h"

#include <algorithm>
#include <memory>
#include <mutex>

#include "model/generators/marks.h"

namespace reimagine {
namespace {

constexpr Vec3 kViewDirection{-0.47F, 1, -0.38F};
constexpr float kFieldOfView = 36;
constexpr float kShareFilled = 0.88F;

/// Slides the four sides of a view pyramid inwards until each touches the geometry.
class ViewFit {
 public:
  ViewFit(const Affine& orientation, float fieldOfView, const Screen& screen)
      : orientation_(orientation),
        slopeX_(std::tan(radians(fieldOfView) / 2) * kShareFilled),
        slopeZ_(slopeX_ * screen.tallness()) {}

  void add(Vec3 point, float radius) {
    const Vec3 p = orientation_.along(point);
    const float padX = radius * std::sqrt(1 + square(slopeX_)), padZ = radius * std::sqrt(1 + square(slopeZ_));
    right_ = max(right_, p.x - slopeX_ * p.y + padX);
    left_ = max(left_, -p.x - slopeX_ * p.y + padX);
    top_ = max(top_, p.z - slopeZ_ * p.y + padZ);
    bottom_ = max(bottom_, -p.z - slopeZ_ * p.y + padZ);
    bounds_.add(point, radius);
  }

  const Bounds& bounds() const { return bounds_; }

  Vec3 eye() const {
    const float back = max((right_ + left_) / (2 * slopeX_), (top_ + bottom_) / (2 * slopeZ_));
    return orientation_.vector({(right_ - left_) / 2, -back, (top_ - bottom_) / 2});
  }

 private:
  Affine orientation_;
  float slopeX_, slopeZ_;
  float right_ = -kInfinity, left_ = -kInfinity, top_ = -kInfinity, bottom_ = -kInfinity;
  Bounds bounds_;
};

/// What an object looked like in the frame before, so that what stands still is fitted only once.
struct Fitted {
  MeshPtr mesh;
  Affine motion;
  std::vector<Vec3> outline;  ///< its points; for a large mesh that moves, the corners of their box
};

void fitMesh(const Object& object, Fitted& before, ViewFit& fit) {
  constexpr std::size_t kLargeMesh = 4096;
  if (before.mesh.get() != object.mesh()) {
    before = {std::get<MeshPtr>(object.shape), object.motion, visiblePoints(*object.mesh())};
  } else if (before.motion == object.motion) {
    return;
  } else if (before.outline.size() > kLargeMesh) {
    Bounds box;
    for (const Vec3 point : before.outline) box.add(point);
    const auto corners = box.corners();
    before.outline.assign(corners.begin(), corners.end());
  }
  before.motion = object.motion;
  for (const Vec3 point : before.outline) fit.add(object.motion.point(point), 0);
}

Camera automaticCamera(const Animation& animation, const Screen& screen, const CameraRequest& request) {
  const Affine orientation = animation.pose(animation.first).upright * aimed({}, kViewDirection);
  const float fieldOfView = request.fieldOfView.value_or(kFieldOfView);
  ViewFit fit(orientation, fieldOfView, screen);
  std::vector<Fitted> before;
  Vec3 anchor;
  for (int frame = animation.first; frame <= animation.last(); ++frame) {
    const Scene scene = animation.pose(frame);
    before.resize(scene.objects.size());
    for (std::size_t k = 0; k < scene.objects.size(); ++k) {
      const Object& object = scene.objects[k];
      if (std::holds_alternative<Ground>(object.shape)) anchor = object.position();
      if (object.mesh() && isInvertible(object.motion)) {
        fitMesh(object, before[k], fit);
      } else {
        forEachExtent(object, [&](Vec3 point, float radius) { fit.add(point, radius); });
      }
    }
  }
  if (largest(fit.bounds().extent()) == 0) fit.add(anchor, 100);

  Camera camera{movedTo(orientation, fit.eye()), Camera::focalFor(fieldOfView)};
  if (request.position) camera.frame = aimed(*request.position, fit.bounds().centre() - *request.position);
  return camera;
}

void overrideCamera(Camera& camera, const CameraRequest& request) {
  if (request.position) camera.frame.origin = *request.position;
  if (request.lookAt) camera.frame = aimed(camera.frame.origin, *request.lookAt - camera.frame.origin);
  if (request.fieldOfView) camera.focal = Camera::focalFor(*request.fieldOfView);
}

/// Chosen: two shadowless suns that move with the camera, a key from its upper left and a fill from its lower right.
void addKeyAndFill(Scene& scene) {
  const float room = 1 - 0.8F * saturate(mean(scene.environment.ambient));
  const auto addSun = [&](const char* name, Vec3 travel, float strength) {
    Object sun;
    sun.name = name;
    sun.axes.frame = aimed(scene.camera->frame.origin, scene.camera->frame.vector(travel));
    sun.lamp = Lamp{.intensity = splat(255 * strength * room), .parallel = true, .distant = true};
    sun.generated = true;
    scene.objects.push_back(sun);
  };
  addSun("key light", {0.55F, 1, -0.65F}, 0.8F);
  addSun("fill light", {-0.9F, 1, 0.15F}, 0.36F);
}

}  // namespace

Animation framed(Animation animation, const Screen& screen, const CameraRequest& request, bool alwaysLit) {
  // Fitting poses every frame, so it waits until some frame turns out to need it.
  struct Automatic {
    std::once_flag once;
    Camera camera;
  };
  const auto frameScene = [=, automatic = std::make_shared<Automatic>()](Scene& scene, int) {
    const bool bare = !scene.camera || scene.cameraFromElsewhere;
    const bool unlit = countLights(scene) == 0 && !scene.ambientIsLighting;
    if (!scene.camera) {
      std::call_once(automatic->once, [&] { automatic->camera = automaticCamera(animation, screen, request); });
      scene.camera = automatic->camera;
    }
    overrideCamera(*scene.camera, request);
    drawMarks(scene, screen);
    scene.environment.sky.studio = bare && !scene.environment.sky.surroundings;
    if (bare && (unlit || alwaysLit)) addKeyAndFill(scene);
  };
  return changed(std::move(animation), frameScene);
}

Animation onTurntable(Animation animation) {
  const Vec3 middle = boundsOf(animation.pose(animation.first)).centre();
  const auto spin = [middle, first = animation.first, count = animation.count](Scene& scene, int frame) {
    const float angle = 360.0F * static_cast<float>(frame - first) / static_cast<float>(count);
    if (scene.camera) {
      scene.camera->frame = about(middle, rotationZ(-angle)) * scene.camera->frame;
      return;
    }
    for (Object& object : scene.objects) {
      if (object.hasGeometry() && angle != 0) object.motion = about(middle, rotationZ(angle)) * object.motion;
    }
  };
  return changed(std::move(animation), spin);
}

}  // namespace reimagine
