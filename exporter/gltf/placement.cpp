#include "exporter/gltf/placement.h"

namespace reimagine::gltf {
namespace {

constexpr float kSlack = 2e-3F;

Vec3 snappedToOne(Vec3 scale) { return largest(abs(scale - splat(1))) < 1e-5F ? splat(1) : scale; }

}  // namespace

Affine rigidPart(const Affine& m) {
  if (!isWithinReach(m)) return {};
  Affine rigid = orthonormalised(m);
  if (determinant(rigid) < 0) rigid.x = -rigid.x;
  return std::abs(determinant(rigid) - 1) < kSlack ? rigid : translation(m.origin);
}

bool isNear(const Affine& a, const Affine& b) {
  return length(a.x - b.x) < kSlack && length(a.y - b.y) < kSlack && length(a.z - b.z) < kSlack &&
         length(a.origin - b.origin) < kSlack * (1 + length(a.origin));
}

Placement placementOf(const Object& object) {
  const Affine pivot = rigidPart(object.axes.frame), world = thickened(object.motion) * pivot;
  Placement placement{rigidPart(world), {}, {}};
  if (!isWithinReach(world) || !isInvertible(world)) return placement;

  if (std::holds_alternative<Ground>(object.shape)) {
    // A ground stays level, so it takes only a turn about the upright.
    const Affine turn = rigidPart(object.motion);
    return {movedTo(turn.z.z > 1 - 1e-6F ? turn : Affine{}, world.origin), splat(1), {}};
  }
  if (std::holds_alternative<Sphere>(object.shape)) {
    const float radius = std::abs(object.axes.size.x), grown = object.sphereRadius();
    if (radius > 0 && grown < 1e12F) placement.scale = snappedToOne(splat(grown / radius));
    return placement;
  }

  const Affine stretch = transposed(placement.joint) * linearPart(world);
  const Vec3 scale{stretch.x.x, stretch.y.y, stretch.z.z};
  const Affine shear = inverse(scaling(scale)) * stretch;
  if (!isInvertible(scaling(scale))) return placement;
  placement.scale = snappedToOne(scale);
  placement.restToNode = (isNear(shear, {}) ? Affine{} : shear) * inverse(pivot);
  return placement;
}

}  // namespace reimagine::gltf
