#include "model/animation.h"

#include <algorithm>
#include <memory>

namespace reimagine {

Animation still(Scene scene, int count) {
  const auto pose = [shared = std::make_shared<const Scene>(std::move(scene))](int frame) {
    Scene posed = *shared;
    posed.frame = frame;
    return posed;
  };
  return {pose, 1, count};
}

Animation held(const Animation& animation, int count) { return still(animation.pose(animation.first), count); }

Animation together(std::vector<Animation> parts) {
  Animation whole = *std::max_element(parts.begin(), parts.end(), [](auto& a, auto& b) { return a.count < b.count; });
  if (parts.size() == 1) return whole;
  whole.pose = [parts = std::move(parts), first = whole.first](int frame) {
    Scene scene;
    scene.frame = frame;
    for (const Animation& part : parts) {
      Scene posed = part.pose(std::min(part.first + frame - first, part.last()));
      if (&part == &parts.front() || (posed.camera && !scene.camera)) {
        scene.camera = posed.camera;
        scene.environment = posed.environment;
        scene.globalEffects = posed.globalEffects;
        scene.ambientIsLighting = posed.ambientIsLighting;
      } else {
        for (Object& object : posed.objects) object.tracked = false;
      }
      append(scene.objects, std::move(posed.objects));
    }
    return scene;
  };
  return whole;
}

Animation changed(Animation animation, std::function<void(Scene&, int frame)> change) {
  animation.pose = [pose = std::move(animation.pose), change = std::move(change)](int frame) {
    Scene scene = pose(frame);
    change(scene, frame);
    return scene;
  };
  return animation;
}

}  // namespace reimagine
