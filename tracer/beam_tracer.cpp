#include "tracer/beam_tracer.h"

#include <set>

#include "base/parallel.h"
#include "tracer/triangles.h"

namespace reimagine {
namespace {

// Measured: beyond these, Embree is faster.
const float kFacesApart = getenv("W") ? atof(getenv("W")) : 3, kAngle = getenv("S") ? atof(getenv("S")) : 0.03F;
const int kMostSteps = getenv("N") ? atoi(getenv("N")) : 200;

constexpr std::size_t kLeastPixelsPerFace = 4;

void buildFaceTree(PreparedMesh& prepared) {
  std::vector<Bounds> boxes(prepared.mesh->triangles.size());
  for (std::size_t face = 0; face < boxes.size(); ++face) {
    for (const Vec3 corner : prepared.mesh->corners(face)) boxes[face].add(corner);
  }
  prepared.faceTree.emplace(boxes);
  prepared.faces.reserve(boxes.size());
  for (auto k : prepared.faceTree->order()) {
    const auto c = prepared.mesh->corners(k);
    prepared.faces.push_back({c, TriangleTest::exactCross(c[1] - c[0], c[2] - c[0])});
  }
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

enum class Verdict { kSkip, kSearch, kDecline };

}  // namespace

BeamTracer::BeamTracer(std::span<const Body> bodies, float faceSize, const Screen& screen)
    : widest_(kFacesApart * faceSize) {
  std::set<PreparedMesh*> meshes;
  std::size_t faces = 0;
  for (const Body& body : bodies) {
    if (body.isSolid(Body::Kind::kMesh) && meshes.insert(body.prepared.get()).second)
      faces += body.prepared->mesh->triangles.size();
  }
  if (faces * kLeastPixelsPerFace > static_cast<std::size_t>(screen.width) * screen.height) return;
  std::erase_if(meshes, [](const PreparedMesh* mesh) { return mesh->faceTree || mesh->hasCutouts; });
  const std::vector fresh(meshes.begin(), meshes.end());
  parallelFor(fresh.size(), [&](std::size_t k) { buildFaceTree(*fresh[k]); });

  std::vector<Bounds> boxes;
  for (unsigned id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (!body.isSolid(Body::Kind::kMesh)) continue;
    const Affine& motion = body.object->motion;
    entries_.push_back(
        {body.prepared.get(), body.mask, id, body.isInstance() ? std::optional(inverse(motion)) : std::nullopt});
    Bounds& box = boxes.emplace_back();
    for (const Vec3 corner : body.prepared->bounds.corners()) box.add(motion.point(corner));
  }
  tree_ = BeamTree(boxes);
}

/// Calls `test` for each face that the rays may meet, in the meshes that `admit` lets in. It is given the rays in the
/// mesh's rest space, and returns whether it has shortened `far` or taken some out of `rays.active`.
template <class Admit, class Test>
bool BeamTracer::search(const Rays& rays, const Floats& far, Admit admit, Test test) const {
  if (rays.active == 0) return true;
  if (entries_.empty() || !travelTogether(rays, rays.active, widest_, kAngle)) return false;
  Allowance left{0, kMostSteps};
  for (Mask waiting = rays.active; waiting != 0;) {
    const Beam beam = beamAround(rays, waiting);
    waiting &= ~beam.lanes;
    left.distance = greatest(far, beam.lanes);
    tree_.walk(beam, left, [&](std::uint32_t k) {
      const Entry& entry = entries_[tree_.order()[k]];
      const Verdict verdict = admit(entry);
      if (verdict == Verdict::kSkip) return;
      if (verdict == Verdict::kDecline || !entry.prepared->faceTree) {
        left.steps = -1;
        return;
      }
      Rays moved;
      if (entry.toRest) mapRays(rays, *entry.toRest, moved);
      const Rays& own = entry.toRest ? moved : rays;
      const auto* faces = entry.prepared->faces.data();
      const auto* numbers = entry.prepared->faceTree->order().data();
      for (Mask lanes = beam.lanes; lanes != 0;) {
        const Beam part = entry.toRest ? beamAround(own, lanes) : beam;
        lanes &= ~part.lanes;
        entry.prepared->faceTree->walk(part, left, [&](std::uint32_t face) {
          TriangleTest triangle(faces[face].corners, faces[face].normal, own);
          if (test(triangle, part.lanes & rays.active, entry.body, numbers[face]))
            left.distance = greatest(far, beam.lanes & rays.active);
        });
      }
    });
  }
  return left.steps >= 0;
}

KERNEL bool BeamTracer::intersect(const Rays& rays, Hits& hits) const {
  return search(
      rays, hits.distance, [](const Entry&) { return Verdict::kSearch; },
      [&](TriangleTest& triangle, Mask nearer, std::uint32_t body, std::uint32_t face) {
        nearer &= triangle.passInside();
        if (nearer != 0) nearer &= triangle.reachPlane(hits.distance);
        if (nearer == 0) return false;
        const Vec3 normal = triangle.normal;
        FOR_EACH_LANE (i) {
          const auto take = [&]<class T>(auto& lanes, T value) {
            lanes.set(i, select(has(nearer, i), value, T(lanes[i])));
          };
          take(hits.distance, triangle.distance[i]);
          take(hits.body, body);
          take(hits.face, face);
          take(hits.u, triangle.u[i]);
          take(hits.v, triangle.v[i]);
          take(hits.faceNormal, normal);
        }
        return true;
      });
}

KERNEL bool BeamTracer::occlude(Rays& rays) const {
  return search(
      rays, rays.far,
      [](const Entry& entry) {
        return entry.mask == visibility::kPlain   ? Verdict::kSearch
               : entry.mask == visibility::kSheer ? Verdict::kSkip
                                                  : Verdict::kDecline;
      },
      [&](TriangleTest& triangle, Mask blocked, std::uint32_t, std::uint32_t) {
        blocked &= triangle.reachPlane(rays.far);
        if (blocked != 0) blocked &= triangle.passInside();
        rays.active &= ~blocked;
        return blocked != 0;
      });
}

}  // namespace reimagine
