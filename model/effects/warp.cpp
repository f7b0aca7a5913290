#include "model/effects/warp.h"

#include "base/parallel.h"

namespace reimagine::effects {

bool hasFaces(const Cue& cue, const Performer& actor) {
  if (cue.figure && (std::any_of(actor.begin(), actor.end(), std::mem_fn(&Object::mesh)) ||
                     std::any_of(cue.figure->begin(), cue.figure->end(), [](auto& p) { return p.object.mesh(); }))) {
    return true;
  }
  cue.giveUp("the actor has no faces");
  return false;
}

void warpMesh(Object& object, const Affine& frame, const Warp& warp) {
  bakeFlatteningMotion(object);
  const Affine toFrame = inverse(frame) * object.motion, toRest = inverse(toFrame);
  Mesh mesh = *object.mesh();
  constexpr std::size_t kBatch = 8192;
  parallelFor((mesh.points.size() + kBatch - 1) / kBatch, [&](std::size_t batch) {
    for (std::size_t k = batch * kBatch; k < std::min((batch + 1) * kBatch, mesh.points.size()); ++k) {
      const Vec3 point = toFrame.point(mesh.points[k]);
      mesh.points[k] += toRest.vector(warp(point, k) - point);
    }
  });
  object.shape = share(std::move(mesh));
}

void warpPoints(const Cue& cue, Performer& actor, const Warp& warp) {
  if (!hasFaces(cue, actor)) return;
  const Affine frame = actor.front().worldAxes().frame, toFrame = inverse(frame);
  for (std::uint32_t k = 1; k < actor.size(); ++k) {
    Object& object = actor[k];
    if (object.generated) {
      const Vec3 centre = toFrame.point(object.position());
      object.motion.origin += frame.vector(warp(centre, hash(hash(object.parent), object.face)) - centre);
    } else if (object.mesh()) {
      warpMesh(object, frame, [&](Vec3 point, std::uint32_t number) { return warp(point, hash(hash(k), number)); });
    }
  }
}

void turnChildren(const Cue& cue, Performer& actor, const std::function<Affine(std::uint32_t number)>& turnOf) {
  std::vector<Affine> turns(actor.size());
  bool found = false;
  for (std::uint32_t k = 1; k < actor.size(); ++k) {
    Object& object = actor[k];
    turns[k] = turns[object.parent];
    if (!object.generated && actor[object.parent].parent == 0) {
      const Affine own = object.worldAxes().frame;
      turns[k] = own * turnOf(k) * inverse(own);
      found = true;
    }
    object.motion = turns[k] * object.motion;
  }
  if (!found) cue.giveUp("it turns the children of a group, and the actor has none");
}

}  // namespace reimagine::effects
