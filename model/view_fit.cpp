#include "model/view_fit.h"

namespace reimagine {
namespace {

constexpr float kShareFilled = 0.88F;

/// Slides the four sides of a view pyramid inwards until each touches the geometry.
class Pyramid {
 public:
  Pyramid(const Affine& orientation, float fieldOfView, const Screen& screen)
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

void fitMesh(const Object& object, const Affine& motion, Fitted& before, Pyramid& fit) {
  constexpr std::size_t kLargeMesh = 4096;
  if (before.mesh.get() != object.mesh()) {
    before = {std::get<MeshPtr>(object.shape), motion, visiblePoints(*object.mesh())};
  } else if (before.motion == motion) {
    return;
  } else if (before.outline.size() > kLargeMesh) {
    Bounds box;
    for (const Vec3 point : before.outline) box.add(point);
    const auto corners = box.corners();
    before.outline.assign(corners.begin(), corners.end());
  }
  before.motion = motion;
  for (const Vec3 point : before.outline) fit.add(motion.point(point), 0);
}

}  // namespace

ViewFit fitView(const Animation& animation, const Affine& orientation, float fieldOfView, const Screen& screen,
                bool follows) {
  Pyramid fit(orientation, fieldOfView, screen);
  std::vector<Fitted> before;
  Vec3 anchor;
  for (int frame = animation.first; frame <= animation.last(); ++frame) {
    const Scene scene = animation.pose(frame);
    const Vec3 middle = follows ? boundsOf(scene).centre() : Vec3{};
    before.resize(scene.objects.size());
    for (std::size_t k = 0; k < scene.objects.size(); ++k) {
      const Object& object = scene.objects[k];
      if (std::holds_alternative<Ground>(object.shape)) anchor = object.position();
      if (object.mesh() && isInvertible(object.motion)) {
        fitMesh(object, translation(-middle) * object.motion, before[k], fit);
      } else {
        forEachExtent(object, [&](Vec3 point, float radius) { fit.add(point - middle, radius); });
      }
    }
  }
  if (largest(fit.bounds().extent()) == 0) fit.add(anchor, 100);
  return {fit.eye(), fit.bounds().centre()};
}

float shareFacing(const Scene& scene, Vec3 direction) {
  constexpr std::size_t kFacesTried = 4096;
  double facing = 0, all = 0;
  for (const Object& object : scene.objects) {
    const Mesh* mesh = object.mesh();
    if (object.hasGeometry() && (!mesh || !mesh->marks.empty())) return 1;
    if (!mesh) continue;
    const float handedness = determinant(object.motion) < 0 ? -1 : 1;
    const std::size_t step = 1 + mesh->triangles.size() / kFacesTried;
    for (std::size_t face = 0; face < mesh->triangles.size(); face += step) {
      const auto [a, b, c] = mesh->corners(face);
      const Vec3 area =
          cross(object.motion.vector(b - a), object.motion.vector(c - a)) * (handedness * static_cast<float>(step));
      const bool oneSided = !mesh->paint.empty() && mesh->paint[face].oneSided && !object.material.twoSided;
      facing += oneSided ? max(-dot(area, direction), 0) : std::abs(dot(area, direction));
      all += length(area);
    }
  }
  return all > 0 ? static_cast<float>(facing / all) : 1;
}

}  // namespace reimagine
