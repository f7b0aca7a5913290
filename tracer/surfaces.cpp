#include "tracer/surfaces.h"

namespace reimagine {
namespace {

/// Per lane, before the normals are turned to face the ray.
struct Geometry {
  Vec3s faceNormal, slack;
};

/// Gives the lanes of `mask` what is the same all over the body. With `First` it fills the other lanes too.
template <bool First>
void takeMaterial(const Body& body, Mask mask, Geometry& geometry, Surfaces& out) {
  const Material& material = body.object->material;
  const auto fillWith = [&](auto fill) {
    forEachAttribute(out.finish, body.finish, fill);
    fill(out.dither, material.dither);
    fill(geometry.slack, body.slack);
  };
  if (!First && std::popcount(mask) <= 2) {
    forLanes(mask, [&](int i) { fillWith([i](auto& lanes, auto value) { lanes.set(i, value); }); });
  } else {
    fillWith([mask]<class L, class T>(L& lanes, T value) {
      FOR_EACH_LANE (i) lanes.set(i, First ? value : select(has(mask, i), value, T(lanes[i])));
    });
  }
  if (material.genlock) out.genlock |= mask;
  if (body.isDetailed()) out.detailed |= mask;
}

/// Hits on exact shapes are put back on them, which undoes the rounding of a long ray.
void describeSphere(const Body& body, Mask mask, const Rays& rays, Geometry& geometry, Surfaces& out) {
  const Vec3 centre = body.centre;
  const float radius = body.radius;
  FOR_EACH_LANE (i) {
    const Vec3 position = out.position[i], normal = unit(position - centre);
    out.position.set(i, select(has(mask, i), centre + normal * radius, position));
    out.normal.set(i, select(has(mask, i), normal, out.normal[i]));
    geometry.faceNormal.set(i, select(has(mask, i), normal, geometry.faceNormal[i]));
  }
  out.leavingSphere |= mask & lanesWhere([&](int i) { return dot(out.normal[i], rays.direction[i]) > 0; });
}

void describeGround(const Body& body, Mask mask, Surfaces& out) {
  const float height = body.centre.z;
  FOR_EACH_LANE (i) out.position.z[i] = select(has(mask, i), height, out.position.z[i]);
}

void describeMesh(const Body& body, Mask mask, const Hits& hits, Geometry& geometry, Surfaces& out) {
  const Mesh& mesh = *body.prepared->mesh;
  const auto& normals = body.prepared->normals;
  Vec3s smooth = hits.faceNormal;
  forLanes(normals.empty() ? 0 : mask, [&](int i) {
    const auto& [a, b, c] = normals[hits.face[i]];
    smooth.set(i, interpolate(a, b, c, hits.u[i], hits.v[i]));
  });
  forLanes(body.prepared->facesAreAlike ? 0 : mask, [&](int i) {
    const std::uint32_t face = hits.face[i];
    if (!mesh.colours.empty()) out.finish.colour.set(i, toColour(mesh.colours[face]));
    if (!mesh.reflects.empty()) out.finish.reflect.set(i, toColour(mesh.reflects[face]));
    if (!mesh.filters.empty()) out.finish.filter.set(i, toColour(mesh.filters[face]));
  });
  const Affine toWorld = body.normalToWorld;
  FOR_EACH_LANE (i) {
    const Vec3 flat = unit(toWorld.vector(hits.faceNormal[i])), curved = toWorld.vector(smooth[i]);
    geometry.faceNormal.set(i, select(has(mask, i), flat, geometry.faceNormal[i]));
    out.normal.set(i, select(has(mask, i), select(dot(curved, curved) > 0, unit(curved), flat), out.normal[i]));
  }
}

/// Surfaces are two-sided: both normals turn to the side that the ray came from.
void faceTheRays(const Rays& rays, const Geometry& geometry, Surfaces& out) {
  FOR_EACH_LANE (i) {
    const Vec3 face = geometry.faceNormal[i], normal = out.normal[i], position = out.position[i];
    const Vec3 facing = select(dot(face, rays.direction[i]) > 0, -face, face);
    out.normal.set(i, select(dot(normal, facing) < 0, -normal, normal));
    // Rounding grows with the hit's coordinates, the ray's length and the body's size. Only its part along the normal
    // matters, so a level floor can be vast and still take the shadow of a speck.
    const Vec3 error = abs(position) * 0x1p-22F + abs(position - rays.origin[i]) * 0x1p-19F + geometry.slack[i];
    out.lift.set(i, facing * (dot(abs(face), error) + 1e-9F));
  }
}

}  // namespace

KERNEL void describeSurfaces(const World& world, const Rays& rays, const Hits& hits, Surfaces& surfaces) {
  Geometry geometry;
  const Mask found = hits.found;
  surfaces.leavingSphere = surfaces.genlock = surfaces.detailed = surfaces.paletted = 0;
  FOR_EACH_LANE (i) {
    surfaces.position.set(i, rays.origin[i] + rays.direction[i] * select(has(found, i), hits.distance[i], 0.0F));
    surfaces.normal.set(i, {0, 0, 1});
    geometry.faceNormal.set(i, {0, 0, 1});
  }

  forEachGroup(hits.body, found, [&](std::uint32_t id, Mask mask) {
    const Body& body = world.body(id);
    has(mask, firstLane(found)) ? takeMaterial<true>(body, mask, geometry, surfaces)
                                : takeMaterial<false>(body, mask, geometry, surfaces);
    if (body.kind == Body::Kind::kSphere) describeSphere(body, mask, rays, geometry, surfaces);
    if (body.kind == Body::Kind::kGround) describeGround(body, mask, surfaces);
    if (body.kind == Body::Kind::kMesh) describeMesh(body, mask, hits, geometry, surfaces);
  });
  faceTheRays(rays, geometry, surfaces);
}

}  // namespace reimagine
