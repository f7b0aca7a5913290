// Takes an actor apart. An object's pieces stay one mesh with the same face numbers, and particles stay instances.
#pragma once

#include <span>

#include "model/effects/effect.h"

namespace reimagine::effects {

/// In the world, before it moves.
struct Piece {
  Vec3 centre;
  std::span<const Vec3> points;
  std::uint32_t seed;

  /// The motion that turns and resizes it about its centre, and moves it by `offset`.
  Affine flown(Vec3 offset, const Affine& turn, float size) const {
    return translation(offset) * about(centre, turn * scaling(splat(size)));
  }
};

/// A piece's motion in the world. It is called from many threads.
using Flight = std::function<Affine(const Piece& piece)>;
/// A piece that is shrunk to nothing, or thrown out of all reach, is not shown.
inline constexpr Affine kVanished = scaling({});

/// Joins faces into pieces: for each face, a number below the count of faces, or kStays.
using Cut = std::function<std::vector<int>(const Part& part, const Mesh& mesh)>;
inline constexpr int kStays = -1;

/// Moves each particle, and each face or each piece that `cut` makes. The cue's subgroup, if any, limits them.
void movePieces(const Cue& cue, Performer& actor, std::uint32_t seed, const Flight& flight, const Cut& cut = {});
/// Moves each object as one piece, with its particles.
void moveObjects(Performer& actor, std::uint32_t seed, const Flight& flight);

}  // namespace reimagine::effects
