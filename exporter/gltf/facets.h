// Any shape as triangles in its node's axes.
#pragma once

#include "exporter/gltf/timeline.h"

namespace reimagine::gltf {

/// A point of a surface, in its node's axes.
struct Site {
  Vec3 point, normal;
  std::uint32_t face = 0;
  float u = 0, v = 0;
};

/// The faces and corners of a mesh keep their numbers, so its per-face lists still apply.
struct Facets {
  /// Points and triangles, with unit normals on the outer side. A face that cannot be seen is kNoTriangle.
  /// A sphere and a ground also have UVs.
  Mesh mesh;
  std::vector<bool> reversed;  ///< the face's corners run clockwise, seen from outside
  /// For a sphere or a ground, whose UVs cover the unit square in one piece: the exact surface at a UV.
  std::function<Site(Vec2 uv)> unwrapped;

  bool has(std::size_t face) const { return mesh.triangles[face] != kNoTriangle; }
  Site siteAt(std::uint32_t face, float u, float v) const;
};

/// A ball round what matters in a scene.
struct Region {
  Vec3 centre;
  float radius = 1;
};

/// A sphere gets `segments` round its equator. A ground becomes a square that reaches far beyond `region`.
Facets facetsOf(const Guise& guise, const Region& region, int segments);

}  // namespace reimagine::gltf
