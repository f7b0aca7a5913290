// Lays a surface out on a picture, so that its brushes and textures can be baked.
#pragma once

#include "exporter/gltf/facets.h"

namespace reimagine::gltf {

struct Atlas {
  /// A rectangle of texels that shows one smooth piece of the surface.
  struct Tile {
    int x = 0, y = 0, width = 0, height = 0;
    std::uint32_t face = 0;
  };

  int width = 0, height = 0;
  std::vector<Tile> tiles;
  std::vector<std::array<Vec2, 3>> uvs;  ///< of each face

  /// The surface at a place in a tile, given in texels from the picture's corner. Past its face, a plane goes on.
  Site siteAt(const Facets& facets, const Tile& tile, Vec2 place) const;
};

/// An atlas of about `texels`, or nothing if that is too few to give each face a tile.
std::optional<Atlas> layOut(const Facets& facets, std::size_t texels);

}  // namespace reimagine::gltf
