// Affine maps. They double as coordinate frames: three axes and an origin.
#pragma once

#include "model/vec3.h"

namespace reimagine {

struct Affine {
  Vec3 x{1, 0, 0}, y{0, 1, 0}, z{0, 0, 1};
  Vec3 origin{};

  constexpr Vec3 vector(Vec3 v) const { return x * v.x + y * v.y + z * v.z; }
  constexpr Vec3 point(Vec3 p) const { return vector(p) + origin; }
  /// The components of `v` along the three axes: the inverse of `vector` for a rotation.
  constexpr Vec3 along(Vec3 v) const { return {dot(v, x), dot(v, y), dot(v, z)}; }
  bool operator==(const Affine&) const = default;
};

/// First `b`, then `a`.
constexpr Affine operator*(const Affine& a, const Affine& b) {
  return {a.vector(b.x), a.vector(b.y), a.vector(b.z), a.point(b.origin)};
}

constexpr Affine translation(Vec3 by) { return {.origin = by}; }
constexpr Affine scaling(Vec3 by) { return {{by.x, 0, 0}, {0, by.y, 0}, {0, 0, by.z}}; }
constexpr Affine movedTo(const Affine& m, Vec3 origin) { return {m.x, m.y, m.z, origin}; }
constexpr Affine linearPart(const Affine& m) { return movedTo(m, {}); }
constexpr Affine transposed(const Affine& m) {
  return {{m.x.x, m.y.x, m.z.x}, {m.x.y, m.y.y, m.z.y}, {m.x.z, m.y.z, m.z.z}};
}
/// `m` acting about `pivot` rather than about the world's origin.
constexpr Affine about(Vec3 pivot, const Affine& m) { return translation(pivot) * m * translation(-pivot); }
constexpr float determinant(const Affine& m) { return dot(m.x, cross(m.y, m.z)); }
inline Vec3 axisLengths(const Affine& m) { return {length(m.x), length(m.y), length(m.z)}; }

/// Whether `m` is finite and flattens nothing.
bool isInvertible(const Affine& m);
/// Whether `m` is finite, and small enough for what it moves to be traced.
inline bool isWithinReach(const Affine& m) {
  return length(m.x) + length(m.y) + length(m.z) < 1e9F && length(m.origin) < 1e12F;
}
/// Whether `m` squeezes some direction so much more than another, or all of them so much, that undoing it is unsafe.
bool isFlattening(const Affine& m);
/// `m`, with a sliver of depth in any direction that it flattens.
Affine thickened(const Affine& m);
/// The identity if `m` has no inverse.
Affine inverse(const Affine& m);
/// The map that `m` applies to normals, up to their length.
Affine normalMap(const Affine& m);

/// Right-handed rotations, in degrees.
Affine rotationX(float angle);
Affine rotationY(float angle);
Affine rotationZ(float angle);
/// `axis` must be a unit vector.
Affine rotationAbout(Vec3 axis, float angle);
/// Impulse's order: about Z, then the turned X, then the turned Y.
Affine rotationZXY(Vec3 angles);

/// A frame at `origin` whose Y axis points along `direction` and whose Z axis is as near to straight up as it can be.
/// Looking straight up or down leaves that open, and X is then `right`.
Affine aimed(Vec3 origin, Vec3 direction, Vec3 right = {1, 0, 0});
/// The nearest frame with unit axes at right angles. Y keeps its direction, and a mirrored frame stays mirrored.
Affine orthonormalised(const Affine& m);
/// Blends two such frames: the origin along a line, the axes by the shortest turn.
Affine mixFrames(const Affine& a, const Affine& b, float t);

}  // namespace reimagine
