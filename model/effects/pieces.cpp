#include "model/effects/pieces.h"

#include <numeric>

#include "base/parallel.h"
#include "model/effects/warp.h"

namespace reimagine::effects {
namespace {

bool staysInSight(const Affine& motion) {
  return length(motion.x) > 1e-3F && length(motion.x) < 1e5F && length(motion.origin) < 1e9F;
}

void carry(Object& object, const Affine& motion) {
  if (staysInSight(motion)) {
    object.motion = motion * object.motion;
  } else {
    object.shape = {};
    object.lamp.reset();
  }
}

Vec3 meanOf(std::span<const Vec3> points) {
  return std::accumulate(points.begin(), points.end(), Vec3{}) / static_cast<float>(points.size());
}

std::vector<Vec3> pointsInWorld(const Object& object) {
  std::vector<Vec3> points;
  forEachExtent(object, [&](Vec3 point, float radius) {
    if (radius > 0) points.push_back(point - Vec3{0, 0, radius});
    points.push_back(point + Vec3{0, 0, radius});
  });
  if (points.empty()) points.push_back(object.position());
  return points;
}

/// A mesh's faces in runs, each with points of its own. Run 0 is the faces that stay, and run k + 1 is piece k.
struct Runs {
  std::vector<std::uint32_t> faces, faceStarts;
  std::vector<std::uint32_t> sources, pointStarts;  ///< the old number of each new point
};

/// Renumbers the corners of `mesh`, so that no two runs share a point.
Runs separate(Mesh& mesh, std::span<const int> pieceOf) {
  Runs runs{std::vector<std::uint32_t>(pieceOf.size()), std::vector<std::uint32_t>(pieceOf.size() + 3), {}, {0}};
  for (const int piece : pieceOf) ++runs.faceStarts[piece + 3];
  std::partial_sum(runs.faceStarts.begin(), runs.faceStarts.end(), runs.faceStarts.begin());
  for (std::uint32_t face = 0; face < pieceOf.size(); ++face) runs.faces[runs.faceStarts[pieceOf[face] + 2]++] = face;

  std::vector<std::uint32_t> latest(mesh.points.size());  // each old point's newest copy, plus 1
  for (std::size_t run = 0; run <= pieceOf.size(); ++run) {
    for (std::uint32_t k = runs.faceStarts[run]; k < runs.faceStarts[run + 1]; ++k) {
      Triangle& triangle = mesh.triangles[runs.faces[k]];
      if (triangle == kNoTriangle) continue;
      for (std::uint32_t& point : triangle) {
        if (latest[point] <= runs.pointStarts.back()) {
          runs.sources.push_back(point);
          latest[point] = runs.sources.size();
        }
        point = latest[point] - 1;
      }
    }
    runs.pointStarts.push_back(runs.sources.size());
  }
  return runs;
}

std::vector<Vec3> picked(const std::vector<Vec3>& points, std::span<const std::uint32_t> numbers) {
  std::vector<Vec3> result(numbers.size());
  for (std::size_t k = 0; k < result.size(); ++k) result[k] = points[numbers[k]];
  return result;
}

void shatter(Object& object, std::span<const int> pieceOf, std::uint32_t seed, const Flight& flight) {
  bakeFlatteningMotion(object);
  Mesh mesh = *object.mesh();
  const Runs runs = separate(mesh, pieceOf);
  if (runs.sources.empty()) return;
  for (Layer& layer : object.material.layers) {
    if (layer.tackedPoints && layer.tackedPoints->size() == mesh.points.size())
      layer.tackedPoints = std::make_shared<std::vector<Vec3>>(picked(*layer.tackedPoints, runs.sources));
  }
  mesh.points = picked(mesh.points, runs.sources);
  if (mesh.points.size() == 3 * countTriangles(mesh)) mesh.smooth = false;

  const Affine toRest = inverse(object.motion);
  const auto move = [&](std::uint32_t run) {
    const std::span points(mesh.points.data() + runs.pointStarts[run], mesh.points.data() + runs.pointStarts[run + 1]);
    if (points.empty()) return;
    for (Vec3& point : points) point = object.motion.point(point);
    const Affine motion = flight({meanOf(points), points, hash(seed, run)});
    const bool seen = staysInSight(motion);
    for (Vec3& point : points) point = toRest.point(seen ? motion.point(point) : point);
    for (std::uint32_t k = runs.faceStarts[run]; !seen && k < runs.faceStarts[run + 1]; ++k)
      mesh.triangles[runs.faces[k]] = kNoTriangle;
  };
  constexpr std::size_t kBatch = 4096;
  parallelFor((pieceOf.size() + kBatch - 1) / kBatch, [&](std::size_t batch) {
    for (std::size_t k = batch * kBatch; k < std::min((batch + 1) * kBatch, pieceOf.size()); ++k) move(k + 1);
  });
  object.shape = countTriangles(mesh) > 0 ? Shape(share(std::move(mesh))) : Shape();
}

}  // namespace

void movePieces(const Cue& cue, Performer& actor, std::uint32_t seed, const Flight& flight, const Cut& cut) {
  if (!hasFaces(cue, actor)) return;
  const Figure& figure = *cue.figure;
  std::vector<std::vector<bool>> chosen(figure.size());
  if (!cue.subgroup.empty()) {
    for (std::size_t k = 0; k < figure.size(); ++k) chosen[k] = facesNamed(figure[k], cue.subgroup);
    if (std::all_of(chosen.begin(), chosen.end(), [](const auto& faces) { return faces.empty(); }))
      return cue.giveUp("it has no subgroup \"" + cue.subgroup + "\"");
  }
  const auto breaks = [&](std::size_t part, std::size_t face) {
    return cue.subgroup.empty() || (face < chosen[part].size() && chosen[part][face]);
  };

  for (std::size_t part = 0; part < figure.size(); ++part) {
    Object& object = actor[part + 1];
    if (!object.mesh()) continue;
    std::vector<int> pieceOf(object.mesh()->triangles.size());
    std::iota(pieceOf.begin(), pieceOf.end(), 0);
    if (cut) pieceOf = cut(figure[part], *object.mesh());
    for (std::size_t face = 0; face < pieceOf.size(); ++face)
      pieceOf[face] = breaks(part, face) ? pieceOf[face] : kStays;
    if (std::any_of(pieceOf.begin(), pieceOf.end(), [](int piece) { return piece != kStays; }))
      shatter(object, pieceOf, hash(seed, part), flight);
  }

  // A particle from a file may be several objects in a row.
  for (auto first = actor.begin() + 1 + std::ssize(figure), end = first; first != actor.end(); first = end) {
    end = std::find_if(first, actor.end(),
                       [&](const Object& o) { return o.parent != first->parent || o.face != first->face; });
    if (!breaks(first->parent - 1, first->face)) continue;
    const Vec3 centre = first->position(), rim = centre + first->motion.vector(first->axes.frame.x);
    const Affine motion = flight({centre, {&rim, 1}, hash(hash(seed, first->parent - 1), first->face + 1)});
    std::for_each(first, end, [&](Object& object) { carry(object, motion); });
  }
}

void moveObjects(Performer& actor, std::uint32_t seed, const Flight& flight) {
  std::vector<Affine> motions(actor.size());
  for (std::size_t k = 1; k < actor.size(); ++k) {
    if (actor[k].generated) {
      motions[k] = motions[actor[k].parent];
    } else {
      const std::vector<Vec3> points = pointsInWorld(actor[k]);
      motions[k] = flight({meanOf(points), points, hash(seed, k)});
    }
    carry(actor[k], motions[k]);
  }
}

}  // namespace reimagine::effects
