#include "loader/cad3d/templates.h"

#include <algorithm>
#include <numeric>

namespace reimagine::cad3d {
namespace {

constexpr float kScale = 0.1F, kDepth = 10;

struct Outline {
  std::vector<Vec3> points;
  int segments = 0;
  bool closed = true;
};

/// With no signature, only the ranges and the size can show that a file is no template.
Outline readOutline(ByteSpan bytes, std::string_view file, bool spin) {
  ByteReader in(bytes, file);
  const auto word = [&](int least, int most, std::string_view what) {
    const std::size_t offset = in.offset();
    const int value = in.i16();
    if (value < least || value > most) {
      fail("{}: it is no {} template: {} at byte {} is {}, not {} to {}", file, spin ? "spin" : "extrude", what, offset,
           value, least, most);
    }
    return value;
  };
  Outline outline;
  outline.points.resize(word(1, 99, "the point count"));
  outline.segments = word(1, spin ? 48 : 50, "the segment count");
  if (spin) outline.closed = word(0, 1, "the connect flag") == 1;
  if (outline.points.size() < 3) outline.closed = false;
  for (Vec3& point : outline.points) point.x = static_cast<float>(word(spin ? 0 : -300, 300, "an X")) * kScale;
  for (Vec3& point : outline.points)
    point.z = static_cast<float>(-word(-150, 150, "a Y")) * kScale;  // Y runs down the window
  return outline;
}

/// Joins copies of the outline, each placed by `place(k)`. With `loops`, the last joins the first.
template <class Place>
Mesh sweep(const Outline& outline, bool loops, Place place) {
  Mesh mesh;
  const auto count = static_cast<std::uint32_t>(outline.points.size());
  const std::uint32_t segments = outline.segments, copies = segments + (loops ? 0 : 1);
  for (std::uint32_t k = 0; k < copies; ++k) {
    for (const Vec3 point : outline.points)
      mesh.points.push_back(place(static_cast<float>(k) / static_cast<float>(segments)).point(point));
  }
  const auto at = [&](std::uint32_t copy, std::uint32_t point) { return copy % copies * count + point % count; };
  for (std::uint32_t k = 0; k < segments; ++k) {
    for (std::uint32_t p = 0; p < count - (outline.closed ? 0 : 1); ++p) {
      for (const Triangle t :
           {Triangle{at(k, p), at(k + 1, p), at(k + 1, p + 1)}, Triangle{at(k, p), at(k + 1, p + 1), at(k, p + 1)}}) {
        mesh.triangles.push_back(t);
        if (mesh.areaNormal(mesh.triangles.size() - 1) == Vec3{}) mesh.triangles.pop_back();  // at the axis
      }
    }
  }
  return mesh;
}

/// Fills a polygon in the XZ plane by clipping ears. One that crosses itself is filled only in part.
std::vector<Triangle> fill(const std::vector<Vec3>& points) {
  const auto turn = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    return cross(points[b] - points[a], points[c] - points[a]).y;
  };
  std::vector<std::uint32_t> ring(points.size());
  std::iota(ring.begin(), ring.end(), 0);
  float area = 0;
  for (std::uint32_t k = 2; k < points.size(); ++k) area += turn(0, k - 1, k);
  if (area < 0) std::reverse(ring.begin(), ring.end());

  std::vector<Triangle> triangles;
  for (std::size_t misses = 0; ring.size() >= 3 && misses < ring.size();) {
    const std::uint32_t a = ring[ring.size() - 2], b = ring.back(), c = ring.front();
    const auto inside = [&](std::uint32_t p) {
      const bool corner = points[p] == points[a] || points[p] == points[b] || points[p] == points[c];
      return !corner && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
    };
    if (turn(a, b, c) == 0 || (turn(a, b, c) > 0 && std::none_of(ring.begin(), ring.end(), inside))) {
      if (turn(a, b, c) > 0) triangles.push_back({a, b, c});
      ring.pop_back();
      misses = 0;
    } else {
      std::rotate(ring.begin(), ring.begin() + 1, ring.end());
      ++misses;
    }
  }
  return triangles;
}

Scene sceneOf(const char* name, Mesh mesh) {
  Scene scene;
  Object& object = scene.objects.emplace_back();
  object.name = name;
  if (!mesh.triangles.empty()) object.shape = share(std::move(mesh));
  return scene;
}

}  // namespace

Scene readSpinTemplate(ByteSpan bytes, std::string_view file) {
  return sceneOf("spin", sweep(readOutline(bytes, file, true), true, [](float t) { return rotationZ(360 * t); }));
}

Scene readExtrudeTemplate(ByteSpan bytes, std::string_view file) {
  const Outline outline = readOutline(bytes, file, false);
  Mesh mesh = sweep(outline, false, [](float t) { return translation({0, (t - 0.5F) * kDepth, 0}); });
  const auto back = static_cast<std::uint32_t>(mesh.points.size() - outline.points.size());
  for (const Triangle t : fill(outline.points))
    mesh.triangles.insert(mesh.triangles.end(), {t, {back + t[0], back + t[2], back + t[1]}});
  return sceneOf("extrusion", std::move(mesh));
}

}  // namespace reimagine::cad3d
