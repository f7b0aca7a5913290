#include "exporter/gltf/facets.h"

#include "exporter/gltf/winding.h"
#include "model/smoothing.h"

namespace reimagine::gltf {
namespace {

constexpr int kGroundCells = 32;
constexpr float kGroundReach = 30;  // in radii of the region
constexpr float kGroundGrading = 5;

/// A grid over a surface whose outside sees U run to the right and V down.
Facets gridOver(std::function<Site(Vec2)> surface, int columns, int rows) {
  Facets facets;
  Mesh& mesh = facets.mesh;
  std::vector<Vec2> uvs;
  std::vector<Vec3> normals;
  for (int row = 0; row <= rows; ++row) {
    for (int column = 0; column <= columns; ++column) {
      uvs.push_back({static_cast<float>(column) / columns, static_cast<float>(row) / rows});
      const Site site = surface(uvs.back());
      mesh.points.push_back(site.point);
      normals.push_back(site.normal);
    }
  }
  for (int cell = 0; cell < rows * columns; ++cell) {
    const std::uint32_t above = cell + cell / columns, below = above + columns + 1;
    for (const Triangle& t : {Triangle{above, below, above + 1}, Triangle{above + 1, below, below + 1}}) {
      mesh.triangles.push_back(t);
      mesh.normals.push_back({normals[t[0]], normals[t[1]], normals[t[2]]});
      mesh.uvs.push_back({uvs[t[0]], uvs[t[1]], uvs[t[2]]});
    }
  }
  facets.reversed.resize(mesh.triangles.size());
  facets.unwrapped = std::move(surface);
  return facets;
}

Facets sphereFacets(float radius, int segments) {
  const auto globe = [radius](Vec2 uv) {
    const float longitude = 2 * kPi * (fraction(uv.x) - 0.5F), ring = std::sin(kPi * min(uv.y, 1 - uv.y));
    const Vec3 normal{ring * std::sin(longitude), -ring * std::cos(longitude), std::cos(kPi * uv.y)};
    return Site{normal * radius, normal};
  };
  return gridOver(globe, segments, segments / 2);
}

/// Its cells grow outwards, so that most of a baked picture goes to the middle.
Facets groundFacets(Vec3 middle, float reach) {
  std::array<float, kGroundCells + 1> lines{};
  for (int k = 0; k <= kGroundCells; ++k)
    lines[k] = reach * std::sinh(kGroundGrading * (2.0F * k / kGroundCells - 1)) / std::sinh(kGroundGrading);
  const auto plane = [=](Vec2 uv) {
    const auto offset = [&](float t) {
      const int cell = std::clamp(static_cast<int>(t * kGroundCells), 0, kGroundCells - 1);
      return mix(lines[cell], lines[cell + 1], t * kGroundCells - cell);
    };
    return Site{{middle.x + offset(uv.x), middle.y - offset(uv.y), 0}, {0, 0, 1}};
  };
  return gridOver(plane, kGroundCells, kGroundCells);
}

void dropUnseenFaces(Mesh& mesh) {
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    const auto [a, b, c] = mesh.corners(face);
    const float area = length(mesh.areaNormal(face));
    if (!(area > 1e-17F && area < kInfinity && length(a) + length(b) + length(c) < 1e12F))
      mesh.triangles[face] = kNoTriangle;
  }
}

Facets meshFacets(const Mesh& source, const Affine& restToNode) {
  Facets facets;
  Mesh& mesh = facets.mesh;
  for (const Vec3 point : source.points) mesh.points.push_back(restToNode.point(point));
  mesh.triangles = source.triangles;
  dropUnseenFaces(mesh);
  // A painted face's winding already says which side is its front.
  facets.reversed = source.paint.empty() ? findReversedFaces(mesh) : std::vector<bool>(mesh.triangles.size());

  mesh.normals = cornerNormals(source);
  mesh.normals.resize(mesh.triangles.size());
  const Affine normalToNode = normalMap(restToNode);
  for (std::size_t face = 0; face < mesh.triangles.size(); ++face) {
    const Vec3 outwards = unit(mesh.areaNormal(face)) * (facets.reversed[face] ? -1.0F : 1.0F);
    auto& normals = mesh.normals[face];
    for (Vec3& normal : normals) normal = unit(normalToNode.vector(normal));
    const float side = dot(normals[0] + normals[1] + normals[2], outwards) < 0 ? -1 : 1;
    for (Vec3& normal : normals) normal = std::abs(length(normal) - 1) < 1e-4F ? normal * side : outwards;
  }
  return facets;
}

}  // namespace

Site Facets::siteAt(std::uint32_t face, float u, float v) const {
  const auto [a, b, c] = mesh.corners(face);
  const auto& n = mesh.normals[face];
  return {interpolate(a, b, c, u, v), unit(interpolate(n[0], n[1], n[2], u, v)), face, u, v};
}

Facets facetsOf(const Guise& guise, const Region& region, int segments) {
  const Object& object = guise.object;
  if (object.mesh()) return meshFacets(*object.mesh(), guise.placement.restToNode);
  Facets facets = std::holds_alternative<Sphere>(object.shape)
                      ? sphereFacets(std::abs(object.axes.size.x), segments)
                      : groundFacets(inverse(guise.placement.joint).point(region.centre), kGroundReach * region.radius);
  dropUnseenFaces(facets.mesh);
  return facets;
}

}  // namespace reimagine::gltf
