// Triangle meshes. Once shared through a MeshPtr a mesh never changes, so the tracer can keep what it derives from it.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "model/bitmap.h"
#include "model/colour.h"

namespace reimagine {

/// Three point numbers. Winding means nothing unless the face is painted one-sided.
using Triangle = std::array<std::uint32_t, 3>;

/// Stands in for a damaged face, so that the faces after it keep their numbers.
inline constexpr Triangle kNoTriangle{0, 0, 0};

/// Bit k stands for the edge from corner k to the next corner.
using EdgeBits = std::uint8_t;

/// How a see-through face combines its own colour F with the colour B behind it.
enum class Blend : std::uint8_t { kAverage, kAdd, kSubtract, kAddQuarter };

/// A face coloured corner by corner, as a games console draws it.
struct FacePaint {
  std::array<Rgba8, 3> corners;  ///< with a texture, 128 leaves the texel as it is
  BitmapPtr texture;             ///< alpha 0 is a hole; other texels below 255 may blend
  std::optional<Blend> blend;    ///< the face's own mode, if it has one
  bool seeThrough = false, unlit = false;
  bool oneSided = false;  ///< seen only from where its corners run anticlockwise
};

/// A line or a sprite, which has no shape until there is a camera to face.
struct Mark {
  std::array<std::uint32_t, 2> points;  ///< a line's ends; a sprite's top left corner, twice
  FacePaint paint;                      ///< its first two corners are the ends
  Vec2 size{}, uvLow{}, uvHigh{};       ///< of a sprite
};

/// Sixteen colours in groups that run from dark to bright, and the colours of a line drawing.
struct Palette {
  std::array<Colour, 16> colours{};
  std::array<std::uint8_t, 16> groupStart{};
  Colour wire, outline;

  /// The last and brightest entry of the group that `entry` is in.
  int groupEnd(int entry) const {
    while (entry < 15 && groupStart[entry + 1] == groupStart[entry]) ++entry;
    return entry;
  }
};

/// Each per-face list is empty or has one entry per triangle.
struct Mesh {
  std::vector<Vec3> points;
  std::vector<Triangle> triangles;

  bool smooth = false;
  std::vector<EdgeBits> sharpEdges;          ///< without these, smoothing stops at steep creases instead
  std::vector<std::array<Vec3, 3>> normals;  ///< stored corner normals, which replace smoothing

  std::vector<Rgba8> colours, reflects, filters;  ///< these win over the material's

  std::vector<FacePaint> paint;
  std::vector<Mark> marks;               ///< any number; see marks.h
  std::vector<std::array<Vec2, 3>> uvs;  ///< for the paint's textures and the stencil
  BitmapPtr stencil;                     ///< alpha 0 is a hole

  std::optional<Palette> palette;
  std::vector<std::uint8_t> paletteEntries;
  std::vector<EdgeBits> drawnEdges;

  std::array<Vec3, 3> corners(std::size_t face) const {
    const Triangle& t = triangles[face];
    return {points[t[0]], points[t[1]], points[t[2]]};
  }
  /// Twice the face's area long; zero for a degenerate face.
  Vec3 areaNormal(std::size_t face) const {
    const auto [a, b, c] = corners(face);
    return cross(b - a, c - a);
  }
};

using MeshPtr = std::shared_ptr<const Mesh>;

inline MeshPtr share(Mesh mesh) { return std::make_shared<const Mesh>(std::move(mesh)); }

std::size_t countTriangles(const Mesh& mesh);
/// The points of the faces that have an area, each once, and of the marks.
std::vector<Vec3> visiblePoints(const Mesh& mesh);
/// Whether it has an inside: each edge, going by where its ends are, belongs to an even number of faces.
bool isClosed(const Mesh& mesh);

/// A flat parallelogram. Its UVs put the lower left of a picture at `corner`.
Mesh makeParallelogram(Vec3 corner, Vec3 across, Vec3 up);

}  // namespace reimagine
