#include "model/motion/conform.h"

#include "model/effects/warp.h"

namespace reimagine {

void conform(Performer& actor, const Journey& journey, const FaceForward& how) {
  const Affine frame = actor.front().worldAxes().frame, toFrame = inverse(frame);
  // In the actor's axes, the motion of the slice at `y`.
  const auto laid = [&](float y) {
    const Affine at = journey.course.continued(journey.distance + y);
    return toFrame * (how.level ? aimed(at.origin, at.y * Vec3{1, 1, 0}) : at) * translation({0, -y, 0});
  };
  for (std::size_t k = 1; k < actor.size(); ++k) {
    Object& object = actor[k];
    if (how.conforms == FaceForward::Conforms::kPoints && object.mesh() && !object.generated) {
      effects::warpMesh(object, frame,
                        [&](Vec3 point, std::uint32_t /*number*/) { return laid(point.y).point(point); });
    } else {
      object.motion = frame * laid(toFrame.point(object.position()).y) * toFrame * object.motion;
    }
  }
}

}  // namespace reimagine
