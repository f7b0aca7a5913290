// Moves an actor's points, or the children of its group, without taking anything apart.
#pragma once

#include "model/effects/effect.h"

namespace reimagine::effects {

/// Whether the actor has faces, or had them before they became particles. If not, the effect gives up.
bool hasFaces(const Cue& cue, const Performer& actor);

/// Where a point goes. Each point has a number of its own. It is called from many threads.
using Warp = std::function<Vec3(Vec3 point, std::uint32_t number)>;

/// Warps the mesh of `object`, in the axes `frame`. Its layers stay where they are, unless they are tacked on.
void warpMesh(Object& object, const Affine& frame, const Warp& warp);
/// Warps all the actor's meshes in its own axes. A particle keeps its shape, and goes where its centre goes.
void warpPoints(const Cue& cue, Performer& actor, const Warp& warp);

/// Turns each child of the actor's group about its own position and in its own axes. What hangs from it goes along.
void turnChildren(const Cue& cue, Performer& actor, const std::function<Affine(std::uint32_t number)>& turnOf);

}  // namespace reimagine::effects
