#include "exporter/gltf/meshes.h"

#include <utility>

#include "base/text.h"
#include "exporter/gltf/conventions.h"
#include "exporter/gltf/losses.h"
#include "exporter/gltf/materials.h"
#include "exporter/gltf/primitive.h"

namespace reimagine::gltf {
namespace {

constexpr std::size_t kTexelsInAll = 1 << 24, kTexelsOfGround = 1 << 22, kTexelsOfObject = 1 << 20;
constexpr std::size_t kTexelsOfFace = 64;  // where that comes to more
constexpr std::size_t kMostFaceMaterials = 64;
constexpr std::ptrdiff_t kMostFineSpheres = 500;

/// How a face looks: its material, and what its corners add.
struct Dress {
  Coating coating;
  std::array<Vec2, 3> uvs{};
  std::array<Colour, 3> colours{kWhite, kWhite, kWhite};
};

/// Moves the colour to the corners and rounds the rest, so that faces of many colours need few materials.
void colourByCorners(Dress& dress) {
  Pbr& pbr = dress.coating.pbr;
  dress.colours.fill(std::exchange(pbr.base, kWhite));
  for (float* value : {&pbr.metallic, &pbr.transmission, &pbr.roughness, &pbr.emissive.x, &pbr.emissive.y,
                       &pbr.emissive.z, &pbr.specular.x, &pbr.specular.y, &pbr.specular.z, &pbr.index})
    *value = std::round(*value * 8) / 8;
}

bool hasManyColours(const Mesh& mesh) {
  std::set<std::array<int, 3>> seen;
  for (std::size_t face = 0; face < mesh.triangles.size() && seen.size() <= kMostFaceMaterials; ++face) {
    const auto code = [&](const std::vector<Rgba8>& list) { return list.empty() ? 0 : std::bit_cast<int>(list[face]); };
    seen.insert({code(mesh.colours), code(mesh.reflects), code(mesh.filters)});
  }
  return seen.size() > kMostFaceMaterials;
}

/// Chosen: viewers that trace no rays take a solid to be as thick as its box is narrow.
float thicknessOf(const Object& object, const Facets& facets) {
  if (object.material.finish.index <= 1 || (object.mesh() && !isClosed(*object.mesh()))) return 0;
  Bounds bounds;
  for (const Vec3 point : visiblePoints(facets.mesh)) bounds.add(point);
  return smallest(bounds.extent()) * kMetresPerUnit;
}

class MeshWriter {
 public:
  MeshWriter(Document& document, std::span<const Guise> guises, const Region& region, Diagnostics& diagnostics)
      : document_(document), materials_(document), region_(region), diagnostics_(diagnostics) {
    const auto count = [&](auto test) { return std::count_if(guises.begin(), guises.end(), test); };
    const auto spheres = count([](const Guise& g) { return std::holds_alternative<Sphere>(g.object.shape); });
    segments_ = spheres > kMostFineSpheres ? 16 : 64;
    std::size_t wanted = 1;
    for (const Guise& guise : guises) wanted += texelsWantedBy(guise.object);
    texelShare_ = std::min(1.0, static_cast<double>(kTexelsInAll) / static_cast<double>(wanted));
  }

  int add(const Guise& guise) {
    const Object& object = guise.object;
    const Facets facets = facetsOf(guise, region_, segments_);
    if (countTriangles(facets.mesh) == 0) return kNone;
    const Probe probe(guise);
    const auto dressOf = dresser(object, probe, facets);
    const float thickness = thicknessOf(object, facets);

    std::map<int, Primitive> primitives;
    for (std::uint32_t face = 0; face < facets.mesh.triangles.size(); ++face) {
      if (!facets.has(face)) continue;
      Dress dress = dressOf(face);
      if (dress.coating.pbr.transmission > 0 && thickness > 0) {
        dress.coating.thickness = thickness;
        dress.coating.twoSided = false;
      }
      addConsoleLook(object, face, dress);
      Primitive& primitive = primitives[materials_.indexOf(dress.coating, object.name)];
      const auto points = facets.mesh.corners(face);
      for (const int k : facets.reversed[face] ? std::array{0, 2, 1} : std::array{0, 1, 2})
        primitive.add({points[k], facets.mesh.normals[face][k], dress.uvs[k], dress.colours[k]});
    }

    tinygltf::Mesh mesh;
    mesh.name = printable(object.name);
    for (const auto& [material, primitive] : primitives)
      mesh.primitives.push_back(primitive.write(document_, material));
    return mesh.primitives.empty() ? kNone : push(document_.model.meshes, std::move(mesh));
  }

 private:
  static std::size_t texelsWantedBy(const Object& object) {
    if (object.material.layers.empty()) return 0;
    if (std::holds_alternative<Ground>(object.shape)) return kTexelsOfGround;
    const std::size_t faces = object.mesh() ? object.mesh()->triangles.size() : 0;
    return std::clamp(faces * kTexelsOfFace, kTexelsOfObject, kTexelsInAll);
  }

  /// Bakes the object's layers, if it has any and there is room. Otherwise each face looks as its middle does.
  std::function<Dress(std::uint32_t face)> dresser(const Object& object, const Probe& probe, const Facets& facets) {
    const Mesh* mesh = object.mesh();
    if (probe.hasLayers()) {
      const auto texels = static_cast<std::size_t>(static_cast<double>(texelsWantedBy(object)) * texelShare_);
      if (auto atlas = layOut(facets, texels)) {
        const Coating coating =
            materials_.coatingOf(bake(probe, facets, *atlas), mesh ? Filtering::kLinear : Filtering::kMipmaps);
        return [coating, uvs = std::move(atlas->uvs)](std::uint32_t face) { return Dress{coating, uvs[face]}; };
      }
      lose(diagnostics_, object, "brushes' and textures' detail; each face has one colour");
    }
    const bool byCorners = probe.hasLayers() || (mesh && hasManyColours(*mesh));
    const int mask = mesh && mesh->stencil ? materials_.maskOf(*mesh->stencil) : kNone;
    return [&probe, &facets, mesh, byCorners, mask](std::uint32_t face) {
      Dress dress{{probe.at(facets.siteAt(face, 1.0F / 3, 1.0F / 3), {}).pbr}};
      if (byCorners) colourByCorners(dress);
      if (mask != kNone) {
        dress.coating.baseTexture = mask;
        dress.coating.alpha = Coating::Alpha::kMask;
        dress.uvs = mesh->uvs[face];
      }
      return dress;
    };
  }

  /// Corner colours, texture pages, one-sided faces and blend modes.
  void addConsoleLook(const Object& object, std::uint32_t face, Dress& dress) {
    const Material& material = object.material;
    const Mesh* mesh = object.mesh();
    const FacePaint* paint = mesh && !mesh->paint.empty() ? &mesh->paint[face] : nullptr;
    Coating& coating = dress.coating;

    std::optional<float> blending;
    if (material.seeThrough || (paint && paint->seeThrough)) {
      const Blend blend = paint ? paint->blend.value_or(material.blend) : material.blend;
      if (blend != Blend::kAverage) lose(diagnostics_, object, "adding or subtracting blend; plain opacity stands in");
      blending = blend == Blend::kAddQuarter ? 0.25F : 0.5F;
      coating.alpha = Coating::Alpha::kBlend;
      coating.opacity = *blending;
    }
    if (!paint) return;

    coating.pbr.base = kWhite;
    coating.pbr.unlit = coating.pbr.unlit || paint->unlit;
    coating.twoSided = !paint->oneSided || material.twoSided;
    const float gain = paint->texture ? 1 / fromByte(128) : 1;
    for (int k = 0; k < 3; ++k) {
      const Colour colour = toColour(paint->corners[k]) * gain;
      if (largest(colour) > 1.05F) lose(diagnostics_, object, "textures' brightening past their own colours");
      dress.colours[k] = saturated(colour);
    }
    if (!paint->texture) return;
    coating.baseTexture = materials_.textureOf(*paint->texture, blending);
    coating.alpha = blending ? Coating::Alpha::kBlend : Coating::Alpha::kMask;
    coating.opacity = 1;
    dress.uvs = mesh->uvs[face];
  }

  Document& document_;
  Materials materials_;
  Region region_;
  Diagnostics& diagnostics_;
  int segments_ = 0;
  double texelShare_ = 1;
};

}  // namespace

std::vector<int> addMeshes(Document& document, const Timeline& timeline, const Region& region,
                           Diagnostics& diagnostics) {
  MeshWriter writer(document, timeline.guises, region, diagnostics);
  std::vector<int> meshes;
  for (const Guise& guise : timeline.guises) {
    warnOfSurface(guise.object, timeline.times.size() > 1, diagnostics);
    meshes.push_back(writer.add(guise));
  }
  return meshes;
}

}  // namespace reimagine::gltf
