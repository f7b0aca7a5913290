// Firewrks: an explosion that stops spreading, sinks, and may sparkle.
#include "model/effects/burst.h"

namespace reimagine::effects {
namespace {

/// Chosen: in each frame, a quarter of the faces or particles are white.
void sparkle(Object& object, std::uint32_t seed) {
  const auto flashes = [seed](std::uint32_t face) { return randomUnit(seed, face) < 0.25F; };
  if (object.generated && flashes(object.face)) object.material.finish.colour = kWhite;
  if (object.generated || !object.mesh()) return;
  Mesh mesh = *object.mesh();
  mesh.colours.resize(mesh.triangles.size(), toRgba8(object.material.finish.colour));
  for (std::uint32_t face = 0; face < mesh.colours.size(); ++face) {
    if (flashes(face)) mesh.colours[face] = toRgba8(kWhite);
  }
  object.shape = share(std::move(mesh));
}

}  // namespace

void firewrks(const Cue& cue, Performer& actor) {
  enum Flag { kSparkle = 6 };
  struct Settings {
    Burst burst;
    float spreadingFrames, fall, seed;
  };
  const auto s = cue.as<Settings>();
  const float t = cue.time(), spread = min(static_cast<float>(cue.step) / max(s.spreadingFrames, 1), 1);
  const Affine frame = actor.front().worldAxes().frame;
  movePieces(cue, actor, seedFrom(s.seed), [&](const Piece& piece) {
    return s.burst.motion(piece, s.burst.travel(cue, frame, piece) * spread - Vec3{0, 0, s.fall * t * t}, t);
  });
  if (!cue.flag(kSparkle)) return;
  for (Object& object : actor) sparkle(object, hash(seedFrom(s.seed), cue.step));
}

}  // namespace reimagine::effects
