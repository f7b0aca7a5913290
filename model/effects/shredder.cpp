// Shredder: breaks the actor into chunks that fly, fall and bounce. Its settings are in metres and seconds.
#include "model/adjacency.h"
#include "model/effects/flight.h"
#include "model/effects/pieces.h"

namespace reimagine::effects {
namespace {

struct Shredding {
  enum Flag { kObjects, kSubgroups, kWalks, kBounce, kFlip, kLargestBall, kSmallestBall };

  float mostTriangles, start, end, delayPercent, holdAt, ground;
  Spread elasticity, speed, turnRate, tilt, scale;
  float gravity, unitsPerMetre, seed;
};

/// Impulse's "la machine": each piece is a random walk from face to face.
std::vector<int> cutByWalks(const Mesh& mesh, float mostTriangles, std::uint32_t seed) {
  const std::vector<Neighbours> neighbours = neighboursOf(mesh);
  std::vector<int> pieceOf(neighbours.size(), kStays);
  for (int start = 0; start < std::ssize(pieceOf); ++start) {
    int face = pieceOf[start] == kStays ? start : kNoFace;
    for (int count = 0; face != kNoFace && static_cast<float>(count) < max(mostTriangles, 1); ++count) {
      pieceOf[face] = start;
      const Neighbours& ways = neighbours[face];
      const std::uint32_t choice = hash(seed, face) % 3;
      face = kNoFace;
      for (std::uint32_t k = 0; k < 3 && face == kNoFace; ++k) {
        if (const int way = ways[(choice + k) % 3]; way != kNoFace && pieceOf[way] == kStays) face = way;
      }
    }
  }
  return pieceOf;
}

/// A face goes with the first subgroup that has it, leaving aside the one that bounds the whole effect.
std::vector<int> cutBySubgroups(const Part& part, const Mesh& mesh, const std::string& bounding) {
  std::vector<int> pieceOf(mesh.triangles.size(), kStays);
  if (!part.subgroups) return pieceOf;
  for (const FaceGroup& group : *part.subgroups) {
    if (group.isNamed(bounding)) continue;
    int piece = kStays;
    for (const std::uint32_t face : group.faces) {
      if (face >= pieceOf.size() || pieceOf[face] != kStays) continue;
      if (piece == kStays) piece = static_cast<int>(face);
      pieceOf[face] = piece;
    }
  }
  return pieceOf;
}

/// A piece bounces as a ball of this radius.
float ballRadius(const Cue& cue, const Piece& piece) {
  float nearest = kInfinity, farthest = 0, sum = 0;
  for (const Vec3 point : piece.points) {
    const float distance = length(point - piece.centre);
    nearest = min(nearest, distance);
    farthest = max(farthest, distance);
    sum += distance;
  }
  return cue.flag(Shredding::kLargestBall)    ? farthest
         : cue.flag(Shredding::kSmallestBall) ? nearest
                                              : sum / static_cast<float>(piece.points.size());
}

}  // namespace

void shredder(const Cue& cue, Performer& actor) {
  const auto s = cue.as<Shredding>();
  const float held = s.holdAt > 0 ? s.holdAt - static_cast<float>(cue.firstFrame - 1) : kInfinity;
  const float t = saturate(min(static_cast<float>(cue.step), held) / static_cast<float>(cue.steps));
  const float gravity = s.gravity * s.unitsPerMetre;
  const Affine frame = actor.front().worldAxes().frame;

  const auto flight = [&](const Piece& piece) {
    const float progress = t - randomUnit(piece.seed, 0) * s.delayPercent / 100;
    const float time = max(mix(s.start, s.end, progress), 0),
                size = mix(1, s.scale.draw(piece.seed, 1), saturate(progress));
    const float tilt = radians(s.tilt.draw(piece.seed, 2));
    const Vec3 place = piece.centre - frame.origin, side = outward(place - frame.z * dot(place, frame.z), frame.x);
    const Vec3 velocity =
        (frame.z * std::cos(tilt) + side * std::sin(tilt)) * (s.speed.draw(piece.seed, 3) * s.unitsPerMetre);
    Vec3 offset = velocity * time - Vec3{0, 0, gravity * time * time / 2};
    float turningTime = time;

    if (cue.flag(Shredding::kBounce) && gravity > 0 && piece.centre.z >= s.ground) {
      const float drop = max(piece.centre.z - s.ground - ballRadius(cue, piece) * std::abs(size), 0);
      const float impactSpeed = std::sqrt(square(velocity.z) + 2 * gravity * drop);
      if (const float impact = (velocity.z + impactSpeed) / gravity; time > impact) {
        const Rebound after = rebound(impactSpeed, gravity, s.elasticity.draw(piece.seed, 4) / 100, time - impact);
        offset = velocity * (impact + after.movingTime);
        offset.z = after.height - drop;
        turningTime = impact + (cue.flag(Shredding::kFlip) ? after.turningTime : after.movingTime);
      }
    }
    return piece.flown(offset, spin(s.turnRate.draw(piece.seed, 5) * turningTime, piece.seed), size);
  };

  const std::uint32_t seed = seedFrom(s.seed);
  if (cue.flag(Shredding::kObjects)) return moveObjects(actor, seed, flight);
  movePieces(cue, actor, seed, flight, [&](const Part& part, const Mesh& mesh) {
    return cue.flag(Shredding::kSubgroups) ? cutBySubgroups(part, mesh, cue.subgroup)
                                           : cutByWalks(mesh, s.mostTriangles, seed);
  });
}

}  // namespace reimagine::effects
