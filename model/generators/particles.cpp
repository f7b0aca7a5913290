#include "model/generators/particles.h"

#include <algorithm>

#include "model/generators/solids.h"
#include "model/hash.h"

namespace reimagine {
namespace {

struct Circle {
  Vec3 centre;
  float radius;
};

using Corners = std::array<Vec3, 3>;

Circle inscribed(const Corners& p) {
  const float a = length(p[1] - p[2]), b = length(p[2] - p[0]), c = length(p[0] - p[1]), perimeter = a + b + c;
  return {(p[0] * a + p[1] * b + p[2] * c) / perimeter, length(cross(p[1] - p[0], p[2] - p[0])) / perimeter};
}

Circle circumscribed(const Corners& p) {
  const Vec3 u = p[1] - p[0], v = p[2] - p[0], normal = cross(u, v);
  const Vec3 offset = cross(v * dot(u, u) - u * dot(v, v), normal) / (2 * dot(normal, normal));
  return {p[0] + offset, length(offset)};
}

/// Maps the unit sphere onto the particle of a face, in its owner's rest space.
Affine placeOf(const Particles& kind, const Corners& p, const Affine& ownerAxes, std::uint32_t seed) {
  const Circle inner = inscribed(p), outer = circumscribed(p);
  const std::array centres{inner.centre, outer.centre, mix(inner.centre, outer.centre, 0.5F), (p[0] + p[1] + p[2]) / 3};
  const std::array radii{inner.radius, outer.radius, mix(inner.radius, outer.radius, randomUnit(seed, 0)),
                         kind.size / 2};

  // A face has no front, so Z takes the side away from the owner's position.
  const Vec3 along = unit(p[1] - p[0]), normal = unit(cross(p[1] - p[0], p[2] - p[0]));
  const Vec3 outward = dot(normal, inner.centre - ownerAxes.origin) < 0 ? -normal : normal;
  const std::array turns{ownerAxes, Affine{along, cross(outward, along), outward},
                         rotationZXY(randomInCube(seed, 1) * 180)};

  const auto pick = [](const auto& options, auto choice) { return options[static_cast<std::size_t>(choice)]; };
  return movedTo(pick(turns, kind.alignment) * scaling(splat(pick(radii, kind.sizing))), pick(centres, kind.centring));
}

Shape shapeOf(Particles::Solid solid, std::uint32_t seed) {
  static const std::array<Shape, 7> kShapes{share(makeTetrahedron()),
                                            share(makePyramid()),
                                            share(makeOctahedron()),
                                            share(makeBlock({1, 1, 1})),
                                            share(makeBlock({2, 1, 0.5F})),
                                            share(makeDodecahedron()),
                                            Sphere{}};
  return kShapes[solid == Particles::Solid::kRandom ? hash(seed, 4) % kShapes.size() : static_cast<std::size_t>(solid)];
}

/// The owner's material as it is on one face, with its layers staying where they were.
Material materialOf(const Object& owner, std::size_t face, const Affine& place) {
  const Mesh& mesh = *owner.mesh();
  Material material = owner.material;
  takeFaceColours(mesh, face, material.finish);
  std::erase_if(material.layers, [face](const Layer& layer) { return layer.faces && !(*layer.faces)[face]; });
  for (Layer& layer : material.layers)
    layer = {layer.source, inverse(place) * layer.frame, layer.size, layer.mixing, {}, {}, layer.onLight};
  return material;
}

/// Brings a custom particle into the unit sphere, with its first object's axes at the origin.
Affine intoUnitSphere(const std::vector<Object>& objects) {
  const Affine head = objects.front().worldAxes().frame;
  float reach = 1e-6F;
  for (const Object& object : objects) {
    forEachExtent(object, [&](Vec3 point, float radius) { reach = max(reach, length(point - head.origin) + radius); });
  }
  return scaling(splat(1 / reach)) * inverse(head);
}

}  // namespace

void scatterParticles(std::span<const Particles> kinds, int ownerIndex, std::vector<Object>& objects, SceneSize& size) {
  if (kinds.empty() || !objects[ownerIndex].mesh()) return;
  const Object owner = objects[ownerIndex];
  const Mesh& mesh = *owner.mesh();
  Mesh remainder = mesh;
  const auto add = [&](Object particle, std::uint32_t face, const Affine& place) {
    particle.motion = owner.motion * place * particle.motion;
    particle.parent = ownerIndex;
    particle.face = face;
    particle.generated = true;
    size.add(particle);
    objects.push_back(std::move(particle));
  };

  for (auto kind = kinds.rbegin(); kind != kinds.rend(); ++kind) {
    const Affine fit = kind->custom ? intoUnitSphere(*kind->custom) : Affine{};
    for (std::uint32_t face = 0; face < mesh.triangles.size(); ++face) {
      if ((kind->faces && !(*kind->faces)[face]) || remainder.areaNormal(face) == Vec3{}) continue;
      remainder.triangles[face] = kNoTriangle;
      const std::uint32_t seed = hash(face, kind->seed);
      const Affine place = placeOf(*kind, mesh.corners(face), owner.axes.frame, seed);
      if (!isInvertible(place)) continue;
      if (kind->custom) {
        for (const Object& piece : *kind->custom) add(piece, face, place * fit);
        continue;
      }
      Object particle;
      particle.name = owner.name;
      particle.axes.size = splat(1);
      particle.shape = shapeOf(kind->solid, seed);
      particle.material = materialOf(owner, face, place);
      add(std::move(particle), face, place);
    }
  }
  objects[ownerIndex].shape = countTriangles(remainder) > 0 ? Shape(share(std::move(remainder))) : Shape();
}

}  // namespace reimagine
