#include "exporter/gltf/bake.h"

#include <utility>

#include "base/parallel.h"
#include "shading/paint.h"

namespace reimagine::gltf {
namespace {

constexpr Rgba8 kLevelNormal{128, 128, 255};

/// A normal as glTF stores it: red runs to the picture's right, green up it and blue out of the surface.
Rgba8 encodeNormal(Vec3 normal, Vec3 level, Vec3 right, Vec3 down) {
  if (!(dot(normal, level) < 1 - 1e-5F)) return kLevelNormal;
  const Vec3 tangent = unit(right - level * dot(right, level)), across = cross(level, tangent);
  const Affine frame{tangent, dot(across, down) > 0 ? -across : across, level};
  return toRgba8(frame.along(normal) * 0.5F + splat(0.5F));
}

bool isAll(const Bitmap::Level& picture, Rgba8 texel) {
  return std::all_of(picture.texels.begin(), picture.texels.end(), [&](Rgba8 other) { return other == texel; });
}

/// What a material can say only once: the strongest highlight and index of its samples, and whether all are unlit.
void widen(Pbr& whole, const Pbr& part) {
  whole.specular = max(whole.specular, part.specular);
  whole.index = max(whole.index, part.index);
  whole.transmission = max(whole.transmission, part.transmission);
  whole.unlit = whole.unlit && part.unlit;
}

/// Each picture, with the texel that it holds for one sample.
using Texels = std::array<std::pair<Bitmap::Level Baked::*, Rgba8>, 4>;

Texels texelsAt(const Probe& probe, const Facets& facets, const Atlas& atlas, const Atlas::Tile& tile, Vec2 place,
                Pbr& whole) {
  const Site site = atlas.siteAt(facets, tile, place);
  const Vec3 right = (atlas.siteAt(facets, tile, place + Vec2{0.25F, 0}).point - site.point) * 4;
  const Vec3 down = (atlas.siteAt(facets, tile, place + Vec2{0, 0.25F}).point - site.point) * 4;
  const auto [pbr, normal, hole] = probe.at(site, length(right) < length(down) ? right : down);
  widen(whole, pbr);
  // Among lit texels, an unlit one is black and glows.
  return {{{&Baked::base, toRgba8(pbr.unlit ? Colour{} : pbr.base, hole ? 0 : 1)},
           {&Baked::emissive, toRgba8(pbr.unlit ? pbr.base : pbr.emissive)},
           {&Baked::normals, encodeNormal(normal, site.normal, right, down)},
           {&Baked::shares, toRgba8({pbr.transmission, pbr.roughness, pbr.metallic})}}};
}

/// Makes factors of the pictures that never vary.
void simplify(Baked& baked) {
  Pbr& pbr = baked.pbr;
  baked.hasHoles = std::any_of(baked.base.texels.begin(), baked.base.texels.end(), [](Rgba8 t) { return t.a == 0; });
  if (pbr.unlit) {
    for (std::size_t k = 0; k < baked.base.texels.size(); ++k) baked.emissive.texels[k].a = baked.base.texels[k].a;
    baked.base = std::exchange(baked.emissive, {});
    baked.normals = baked.shares = {};
    return;
  }
  const Rgba8 emissive = baked.emissive.texels.front(), shares = baked.shares.texels.front();
  if (isAll(baked.normals, kLevelNormal)) baked.normals = {};
  if (isAll(baked.emissive, emissive)) baked.emissive = {};
  if (isAll(baked.shares, shares)) baked.shares = {};
  pbr.emissive = baked.emissive.texels.empty() ? toColour(emissive) : kWhite;
  const Vec3 factors = baked.shares.texels.empty() ? toColour(shares) : kWhite;
  pbr.transmission = pbr.transmission > 0 ? factors.x : 0;
  pbr.roughness = factors.y;
  pbr.metallic = factors.z;
}

}  // namespace

Probe::Probe(const Guise& guise)
    : object_(guise.object), toWorld_(guise.placement.nodeToWorld()), normalToWorld_(normalMap(toWorld_)) {
  object_.motion = thickened(object_.motion);
  std::erase_if(object_.material.layers, [](const Layer& layer) {
    const auto* brush = std::get_if<Brush>(&layer.source);
    return brush && brush->type == MapType::kEnvironment;
  });
  layers_ = placeLayers(object_, guise.frame);
}

Probe::Sample Probe::at(const Site& site, Vec3 step) const {
  const Mesh* mesh = object_.mesh();
  Patch patch;
  patch.position = toWorld_.point(site.point);
  patch.normal = unit(normalToWorld_.vector(site.normal));
  patch.view = -patch.normal;
  patch.width = length(toWorld_.vector(step));
  patch.face = site.face;
  patch.u = site.u;
  patch.v = site.v;
  patch.finish = object_.material.finish;
  if (mesh) takeFaceColours(*mesh, site.face, patch.finish);
  if (hasLayers()) applyLayers(layers_, mesh, true, patch);
  return {pbrOf(patch.finish), unit(toWorld_.along(patch.normal)), mesh && isHole(*mesh, site.face, site.u, site.v)};
}

Baked bake(const Probe& probe, const Facets& facets, const Atlas& atlas) {
  Baked baked;
  baked.pbr.unlit = true;
  std::vector<Pbr> ofTile(atlas.tiles.size(), baked.pbr);

  // The gaps between tiles repeat the first texel, so that they do not make an even picture look varied.
  for (const auto& [picture, texel] : texelsAt(probe, facets, atlas, atlas.tiles.front(), {0.5F, 0.5F}, baked.pbr))
    baked.*
        picture = {atlas.width, atlas.height, std::vector(static_cast<std::size_t>(atlas.width) * atlas.height, texel)};

  parallelFor(atlas.tiles.size(), [&](std::size_t k) {
    const Atlas::Tile& tile = atlas.tiles[k];
    for (int y = tile.y; y < tile.y + tile.height; ++y) {
      for (int x = tile.x; x < tile.x + tile.width; ++x) {
        for (const auto& [picture, texel] : texelsAt(probe, facets, atlas, tile, {x + 0.5F, y + 0.5F}, ofTile[k]))
          (baked.*picture).texels[y * atlas.width + x] = texel;
      }
    }
  });
  for (const Pbr& part : ofTile) widen(baked.pbr, part);
  simplify(baked);
  return baked;
}

}  // namespace reimagine::gltf
