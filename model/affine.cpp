#include "model/affine.h"

#include <algorithm>
#include <array>

namespace reimagine {
namespace {

struct Turn {
  float cos, sin;
};

/// Exact at multiples of 90 degrees, so that a quarter turn leaves no dust in a matrix.
Turn turn(float angle) {
  const double r = std::fmod(static_cast<double>(angle), 360) * std::numbers::pi / 180;
  const auto clean = [](double v) { return std::abs(v) < 1e-12 ? 0.0F : static_cast<float>(v); };
  return {clean(std::cos(r)), clean(std::sin(r))};
}

/// The axis of a rotation by about 180 degrees: the longest column of R + I.
Vec3 halfTurnAxis(const Affine& r) {
  Vec3 axis;
  for (const Vec3 column : {r.x + Vec3{1, 0, 0}, r.y + Vec3{0, 1, 0}, r.z + Vec3{0, 0, 1}}) {
    if (length(column) > length(axis)) axis = column;
  }
  return unit(axis);
}

}  // namespace

bool isInvertible(const Affine& m) {
  const float volume = std::abs(determinant(m));
  return volume > 1e-30F && volume < 1e30F && length(m.origin) < 1e12F;
}

bool isFlattening(const Affine& m) {
  const float longest = largest(axisLengths(m));
  if (longest < 1e-4F) return true;
  const Affine shape = scaling(splat(1 / longest)) * m;
  const float widest =
      largest(axisLengths({cross(shape.y, shape.z), cross(shape.z, shape.x), cross(shape.x, shape.y)}));
  return std::abs(determinant(shape)) <= 1e-3F * widest || widest < 1e-3F;
}

Affine thickened(const Affine& m) {
  if (!isFlattening(m)) return m;
  // The longest of these products is the normal of the plane that `m` flattens everything into.
  const auto normalOf = [](const Affine& a) {
    const std::array normals{cross(a.y, a.z), cross(a.z, a.x), cross(a.x, a.y)};
    return unit(
        *std::max_element(normals.begin(), normals.end(), [](Vec3 p, Vec3 q) { return dot(p, p) < dot(q, q); }));
  };
  const Vec3 out = normalOf(m) * (2e-3F * largest(axisLengths(m))), in = normalOf(transposed(m));
  return {m.x + out * in.x, m.y + out * in.y, m.z + out * in.z, m.origin};
}

Affine inverse(const Affine& m) {
  if (!isInvertible(m)) return {};
  const Affine linear =
      scaling(splat(1 / determinant(m))) * transposed({cross(m.y, m.z), cross(m.z, m.x), cross(m.x, m.y)});
  return movedTo(linear, -linear.vector(m.origin));
}

Affine normalMap(const Affine& m) { return transposed(inverse(m)); }

Affine rotationX(float angle) {
  const auto [c, s] = turn(angle);
  return {{1, 0, 0}, {0, c, s}, {0, -s, c}};
}

Affine rotationY(float angle) {
  const auto [c, s] = turn(angle);
  return {{c, 0, -s}, {0, 1, 0}, {s, 0, c}};
}

Affine rotationZ(float angle) {
  const auto [c, s] = turn(angle);
  return {{c, s, 0}, {-s, c, 0}, {0, 0, 1}};
}

Affine rotationAbout(Vec3 axis, float angle) {
  const auto [c, s] = turn(angle);
  const auto rotate = [&, c = c, s = s](Vec3 v) {
    return v * c + cross(axis, v) * s + axis * (dot(axis, v) * (1 - c));
  };
  return {rotate({1, 0, 0}), rotate({0, 1, 0}), rotate({0, 0, 1})};
}

Affine rotationZXY(Vec3 angles) { return rotationZ(angles.z) * rotationX(angles.x) * rotationY(angles.y); }

Affine aimed(Vec3 origin, Vec3 direction, Vec3 right) {
  if (length(direction) < 1e-12F) return translation(origin);
  const Vec3 forward = unit(direction);
  const Vec3 level = cross(forward, {0, 0, 1});
  if (length(level) >= 1e-6F) right = unit(level);
  return {right, forward, cross(right, forward), origin};
}

Affine orthonormalised(const Affine& m) {
  const Vec3 y = unit(m.y);
  const Vec3 across = unit(m.x) - y * dot(unit(m.x), y);
  if (!(length(y) > 0.5F && length(across) > 1e-4F)) return aimed(m.origin, y);
  const Vec3 x = unit(across);
  return {x, y, cross(x, y) * (determinant(m) < 0 ? -1.0F : 1.0F), m.origin};
}

Affine mixFrames(const Affine& a, const Affine& b, float t) {
  if (t == 0 || a == b) return a;
  if (t == 1) return b;
  const Affine r = linearPart(b) * transposed(a);
  const Vec3 sine = Vec3{r.y.z - r.z.y, r.z.x - r.x.z, r.x.y - r.y.x} / 2;
  const float cosine = (r.x.x + r.y.y + r.z.z - 1) / 2;
  const Vec3 axis = length(sine) < 1e-5F && cosine < 0 ? halfTurnAxis(r) : unit(sine);
  const Affine turned = rotationAbout(axis, degrees(std::atan2(length(sine), cosine)) * t) * linearPart(a);
  return movedTo(turned, mix(a.origin, b.origin, t));
}

}  // namespace reimagine
