#include "model/scene.h"

#include <algorithm>

namespace reimagine {

Axes moved(const Axes& axes, const Affine& motion) {
  if (motion == Affine{}) return axes;
  const Affine frame = motion * axes.frame;
  return {orthonormalised(frame), axes.size * axisLengths(frame)};
}

const Mesh* Object::mesh() const {
  const auto* mesh = std::get_if<MeshPtr>(&shape);
  return mesh ? mesh->get() : nullptr;
}

void Camera::follow(Vec3 target, float distanceBefore) {
  const Vec3 sight = target - frame.origin;
  if (sight == Vec3{}) return;
  // Straight up or down there is no horizon to roll against, so the camera's own X stands for it.
  const Affine level = aimed({}, frame.y, frame.x), roll = transposed(level) * linearPart(frame);
  frame = aimed(frame.origin, sight, level.x) * roll;
  if (zoomsWithTarget && distanceBefore > 0) focal *= length(sight) / distanceBefore;
}

void bakeFlatteningMotion(Object& object) {
  if (!isFlattening(object.motion)) return;
  const Affine motion = object.motion, thick = thickened(motion);
  if (object.mesh()) {
    Mesh mesh = *object.mesh();
    for (Vec3& point : mesh.points) point = motion.point(point);
    const Affine toWorld = normalMap(thick);
    for (auto& corners : mesh.normals) {
      for (Vec3& normal : corners) normal = unit(toWorld.vector(normal));
    }
    object.shape = share(std::move(mesh));
  }
  for (Layer& layer : object.material.layers) {
    if (!layer.tackedPoints) layer.frame = thick * layer.frame;
  }
  object.axes = {moved(object.axes, thick).frame, object.worldAxes().size};
  object.motion = {};
}

void append(std::vector<Object>& objects, std::vector<Object> more, int parent) {
  const int first = static_cast<int>(objects.size());
  for (Object& object : more) {
    object.parent = object.parent == kNoParent ? parent : object.parent + first;
    objects.push_back(std::move(object));
  }
}

void forEachExtent(const Object& object, const std::function<void(Vec3 point, float radius)>& visit) {
  if (!isInvertible(object.motion)) return;
  if (std::holds_alternative<Sphere>(object.shape)) visit(object.position(), object.sphereRadius());
  if (const Mesh* mesh = object.mesh()) {
    for (const Vec3 point : visiblePoints(*mesh)) visit(object.motion.point(point), 0);
  }
}

Bounds boundsOf(const Scene& scene) {
  Bounds bounds;
  for (const Object& object : scene.objects) {
    forEachExtent(object, [&](Vec3 point, float radius) { bounds.add(point, radius); });
  }
  return bounds;
}

std::size_t countTriangles(const Scene& scene) {
  std::size_t count = 0;
  for (const Object& object : scene.objects) count += object.mesh() ? countTriangles(*object.mesh()) : 0;
  return count;
}

std::size_t countLights(const Scene& scene) {
  return std::count_if(scene.objects.begin(), scene.objects.end(), [](const Object& o) { return o.lamp.has_value(); });
}

}  // namespace reimagine
