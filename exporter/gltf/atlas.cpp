#include "exporter/gltf/atlas.h"

namespace reimagine::gltf {
namespace {

constexpr int kMargin = 2;  // texels round a face, for the viewer's filter to read
constexpr int kSmallestTile = 2 + 2 * kMargin;

/// A face's corners in its own plane, in a box from the origin to `size`. Its longest edge lies along the top.
struct Outline {
  std::array<Vec2, 3> corners;
  Vec2 size;
};

Outline outlineOf(const Facets& facets, std::size_t face) {
  const auto p = facets.mesh.corners(face);
  const auto edge = [&](int k) { return p[(k + 1) % 3] - p[k]; };
  int base = 0;
  for (int k = 1; k < 3; ++k) base = length(edge(k)) > length(edge(base)) ? k : base;
  const float width = length(edge(base)), height = length(facets.mesh.areaNormal(face)) / width;
  Outline outline{{}, {width, height}};
  outline.corners[(base + 1) % 3] = {width, 0};
  outline.corners[(base + 2) % 3] = {width * saturate(-dot(edge(base), edge((base + 2) % 3)) / square(width)), height};
  return outline;
}

/// Packs the faces in rows, in the order given, at `density` texels to a unit.
Atlas shelve(std::span<const std::uint32_t> faces, std::span<const Outline> outlines, int width, float density) {
  Atlas atlas{width, 0, {}, {}};
  const auto texels = [&](float extent) {
    return std::max(static_cast<int>(min(extent * density, width - 2 * kMargin)) + 2 * kMargin, kSmallestTile);
  };
  int x = 0, y = 0;
  for (const std::uint32_t face : faces) {
    const int across = texels(outlines[face].size.x), down = texels(outlines[face].size.y);
    if (x + across > width) {
      x = 0;
      y = atlas.height;
    }
    atlas.tiles.push_back({x, y, across, down, face});
    x += across;
    atlas.height = std::max(atlas.height, y + down);
  }
  return atlas;
}

std::optional<Atlas> layOutFaces(const Facets& facets, int side) {
  std::vector<Outline> outlines(facets.mesh.triangles.size());
  std::vector<std::uint32_t> faces;
  double area = 0;
  for (std::uint32_t face = 0; face < outlines.size(); ++face) {
    if (!facets.has(face)) continue;
    faces.push_back(face);
    outlines[face] = outlineOf(facets, face);
    area += outlines[face].size.x * outlines[face].size.y;
  }
  if (faces.empty() || std::ssize(faces) * 2 > (side / kSmallestTile) * (side / kSmallestTile)) return std::nullopt;
  std::stable_sort(faces.begin(), faces.end(), [&](auto a, auto b) { return outlines[a].size.y > outlines[b].size.y; });

  // This ends, since tiles of the smallest size are known to fit.
  auto density = static_cast<float>(side / std::sqrt(std::max(area, 1e-30)));
  Atlas atlas = shelve(faces, outlines, side, density);
  while (atlas.height > side) atlas = shelve(faces, outlines, side, density *= 0.93F);

  atlas.uvs.resize(outlines.size());
  for (const Atlas::Tile& tile : atlas.tiles) {
    const auto& [corners, size] = outlines[tile.face];
    for (int k = 0; k < 3; ++k) {
      atlas.uvs[tile.face][k] = {
          (tile.x + kMargin + corners[k].x / size.x * (tile.width - 2 * kMargin)) / atlas.width,
          (tile.y + kMargin + corners[k].y / size.y * (tile.height - 2 * kMargin)) / atlas.height};
    }
  }
  return atlas;
}

}  // namespace

Site Atlas::siteAt(const Facets& facets, const Tile& tile, Vec2 place) const {
  const Vec2 uv{place.x / width, place.y / height};
  if (facets.unwrapped) return facets.unwrapped(uv);
  const auto area = [](Vec2 p, Vec2 q) { return p.x * q.y - p.y * q.x; };
  const auto& [a, b, c] = uvs[tile.face];
  const float whole = area(b - a, c - a);
  return facets.siteAt(tile.face, area(uv - a, c - a) / whole, area(b - a, uv - a) / whole);
}

std::optional<Atlas> layOut(const Facets& facets, std::size_t texels) {
  const int side = static_cast<int>(std::sqrt(texels));
  if (side < 4 * kSmallestTile) return std::nullopt;
  if (!facets.unwrapped) return layOutFaces(facets, side);
  Atlas atlas{side, side, {}, facets.mesh.uvs};
  for (int y = 0; y < side; ++y) atlas.tiles.push_back({0, y, side, 1, 0});
  return atlas;
}

}  // namespace reimagine::gltf
