#include "tracer/beam_tracer.h"

#include <set>

#include "base/parallel.h"

namespace reimagine {
namespace {

// Measured: beyond these, Embree is faster.
constexpr float kMostFacesApart = 3, kWidestAngle = 0.03F;
constexpr int kMostSteps = 200;
constexpr std::size_t kLeastPixelsPerFace = 4;

BeamTree<Facet> facetsOf(const Mesh& mesh) {
  std::vector<Bounds> boxes(mesh.triangles.size());
  for (std::size_t face = 0; face < boxes.size(); ++face) {
    for (const Vec3 corner : mesh.corners(face)) boxes[face].add(corner);
  }
  return {boxes, [&](std::uint32_t face) { return Facet(mesh.corners(face), face); }};
}

Bounds boundsInWorld(const Body& body) {
  Bounds box;
  for (const Vec3 corner : body.prepared->bounds.corners()) box.add(body.object->motion.point(corner));
  return box;
}

/// The directions keep their scale, so distances are those in the world.
KERNEL void mapRays(const Rays& rays, const Affine& map, Rays& mapped) {
  const Affine to = map;
  FOR_EACH_LANE (i) {
    mapped.origin.set(i, to.point(rays.origin[i]));
    mapped.direction.set(i, to.vector(rays.direction[i]));
    mapped.near[i] = rays.near[i];
  }
}

}  // namespace

BeamTracer::BeamTracer(std::span<const Body> bodies, float faceSize, const Screen& screen)
    : widest_(kMostFacesApart * faceSize) {
  std::vector<unsigned> ids;
  std::vector<Bounds> boxes;
  std::set<PreparedMesh*> distinct;
  std::size_t faces = 0;
  for (unsigned id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (!body.isSolid(Body::Kind::kMesh)) continue;
    ids.push_back(id);
    boxes.push_back(boundsInWorld(body));
    if (distinct.insert(body.prepared.get()).second) faces += body.prepared->mesh->triangles.size();
  }
  if (faces * kLeastPixelsPerFace > static_cast<std::size_t>(screen.width) * screen.height) return;

  std::erase_if(distinct, [](const PreparedMesh* mesh) { return !mesh->facets.empty() || mesh->hasCutouts; });
  const std::vector fresh(distinct.begin(), distinct.end());
  parallelFor(fresh.size(), [&](std::size_t k) { fresh[k]->facets = facetsOf(*fresh[k]->mesh); });
  meshes_ = BeamTree<PlacedMesh>(boxes, [&](std::uint32_t k) {
    const Body& body = bodies[ids[k]];
    PlacedMesh placed{&body.prepared->facets, body.mask, ids[k], std::nullopt};
    if (body.isInstance()) placed.toRest = inverse(body.object->motion);
    return placed;
  });
}

/// Calls `test` for each facet that the rays may meet, in the meshes of the `traced` classes. It is given the rays in
/// the mesh's rest space, and returns whether it has shortened `far` or taken some out of `rays.active`. A mesh that is
/// neither traced nor ignored makes the search decline.
template <class Test>
bool BeamTracer::search(const Rays& rays, const Floats& far, unsigned traced, unsigned ignored, Test test) const {
  if (rays.active == 0) return true;
  if (meshes_.empty() || !travelTogether(rays, rays.active, widest_, kWidestAngle)) return false;
  Allowance left{0, kMostSteps};

  const auto searchMesh = [&](const PlacedMesh& mesh, const Beam& beam) {
    Rays moved;
    if (mesh.toRest) mapRays(rays, *mesh.toRest, moved);
    const Rays& own = mesh.toRest ? moved : rays;
    for (Mask waiting = beam.lanes; waiting != 0;) {
      const Beam part = mesh.toRest ? beamAround(own, waiting) : beam;
      waiting &= ~part.lanes;
      mesh.facets->walk(part, left, [&](const Facet& facet) {
        if (test(facet, own, part.lanes & rays.active, mesh.body))
          left.distance = greatest(far, beam.lanes & rays.active);
      });
    }
  };
  for (Mask waiting = rays.active; waiting != 0;) {
    const Beam beam = beamAround(rays, waiting);
    waiting &= ~beam.lanes;
    left.distance = greatest(far, beam.lanes);
    meshes_.walk(beam, left, [&](const PlacedMesh& mesh) {
      if ((mesh.mask & ignored) != 0) return;
      if ((mesh.mask & traced) == 0 || mesh.facets->empty()) return left.giveUp();
      searchMesh(mesh, beam);
    });
  }
  return !left.isGivenUp();
}

KERNEL bool BeamTracer::intersect(const Rays& rays, Hits& hits) const {
  const auto takeNearer = [&](const Facet& facet, const Rays& own, Mask nearer, std::uint32_t body) {
    Floats distance, u, v;
    nearer &= facet.passInside(own, u, v);
    if (nearer != 0) nearer &= facet.reachPlane(own, hits.distance, distance);
    if (nearer == 0) return false;
    const Vec3 normal = facet.normal;
    const std::uint32_t face = facet.face;
    FOR_EACH_LANE (i) {
      const auto take = [&]<class T>(auto& lanes, T value) {
        lanes.set(i, select(has(nearer, i), value, T(lanes[i])));
      };
      take(hits.distance, distance[i]);
      take(hits.body, body);
      take(hits.face, face);
      take(hits.u, u[i]);
      take(hits.v, v[i]);
      take(hits.faceNormal, normal);
    }
    return true;
  };
  return search(rays, hits.distance, visibility::kSurfaces, 0, takeNearer);
}

KERNEL bool BeamTracer::occlude(Rays& rays) const {
  const auto dropBlocked = [&](const Facet& facet, const Rays& own, Mask blocked, std::uint32_t) {
    Floats distance, u, v;
    blocked &= facet.reachPlane(own, rays.far, distance);
    if (blocked != 0) blocked &= facet.passInside(own, u, v);
    rays.active &= ~blocked;
    return blocked != 0;
  };
  return search(rays, rays.far, visibility::kPlain, visibility::kSheer, dropBlocked);
}

}  // namespace reimagine
