#include "model/motion/story.h"

#include <map>

#include "model/name_index.h"

namespace reimagine {
namespace {

/// A story, ready to be told of one object.
struct Telling {
  Story story;
  std::shared_ptr<const Course> course;
  bool courseRidesWithParent = false;

  /// The motion at time `t` of something that started at `from`, and that travels `lag` behind the story's own object.
  Affine motion(const Affine& own, Vec3 from, float t, float lag) const {
    const Affine stored = linearPart(own), place = course ? course->at(t * course->length() - lag) : translation(from);
    Affine now = course && story.facesForward ? aimed({}, place.y) : stored;
    const auto apply = [&](Story::Space space, const Affine& change) {
      if (space != Story::Space::kNone) now = space == Story::Space::kWorld ? change * now : now * change;
    };
    apply(story.turnIn, rotationZXY(story.angles * t));
    apply(story.scaleIn, scaling(mix(splat(1), story.scale, t)));
    return movedTo(now == stored ? Affine{} : now * transposed(stored), place.origin) * translation(-from);
  }
};

/// Null if the part has no way to travel.
std::shared_ptr<const Course> courseOf(const Part& part) {
  const Mesh* mesh = part.object.mesh();
  const Route route = part.route           ? *part.route
                      : mesh && part.edges ? routeAlongEdges(mesh->points, *part.edges)
                                           : Route();
  return route.empty() ? nullptr : std::make_shared<Course>(route, part.object.motion);
}

class Storyteller {
 public:
  Storyteller(const Cell& cell, std::string_view file, Diagnostics& diagnostics) : camera_(cell.camera) {
    stored_.objects = realise(cell.figure, file);
    stored_.environment = cell.environment;
    NameIndex byName;
    for (int k = 0; k < std::ssize(cell.figure); ++k) byName.add(cell.figure[k].object.name, k);
    const auto find = [&](const std::string& name) { return byName.find(name).value_or(-1); };

    std::map<int, std::shared_ptr<const Course>> courses;
    const auto prepare = [&](const Story& story, const std::string& teller, int parent) {
      const int path = story.path.empty() ? -1 : find(story.path);
      auto& course = courses[path];
      if (!course && path >= 0) course = courseOf(cell.figure[path]);
      if (!course) {
        if (!story.path.empty())
          diagnostics.warn(
              "{}: the story of {} names the path \"{}\", which is missing or has no edges; it stays where it is", file,
              teller, story.path);
        return Telling{story, nullptr};
      }
      return Telling{story, course, parent != kNoParent && descends(path, parent)};
    };
    for (int k = 0; k < std::ssize(cell.figure); ++k) {
      const Part& part = cell.figure[k];
      if (part.story) tellings_.emplace(k, prepare(*part.story, '"' + part.object.name + '"', part.object.parent));
    }
    if (camera_ && camera_->story) cameraTelling_ = prepare(*camera_->story, "the camera", kNoParent);
    if (camera_ && !camera_->tracked.empty() && (target_ = find(camera_->tracked)) < 0) {
      diagnostics.warn("{}: the camera tracks \"{}\", which is not in the cell; it keeps its stored angles", file,
                       camera_->tracked);
    }
  }

  bool hasStory() const { return !tellings_.empty() || cameraTelling_; }

  /// As stored if there is no time.
  Scene at(std::optional<float> t) const {
    Scene scene = stored_;
    std::vector<Affine> motions;
    for (int k = 0; t && k < std::ssize(scene.objects); ++k) {
      motions.push_back(motionOf(k, motions, *t));
      scene.objects[k].motion = motions.back() * scene.objects[k].motion;
    }
    if (target_ >= 0) scene.objects[target_].tracked = true;
    if (camera_) scene.camera = cameraAt(*camera_, t, scene);
    return scene;
  }

 private:
  bool descends(int object, int ancestor) const {
    while (object > ancestor) object = stored_.objects[object].parent;
    return object == ancestor;
  }

  const Telling* tellingOf(int object) const { return tellings_.contains(object) ? &tellings_.at(object) : nullptr; }

  Affine motionOf(int k, const std::vector<Affine>& earlier, float t) const {
    const Object& object = stored_.objects[k];
    const Vec3 position = object.position();
    Affine inherited = object.parent == kNoParent ? Affine{} : earlier[object.parent];
    if (const Telling* leader = tellingOf(object.parent);
        leader && leader->course && leader->story.childrenTrail && !object.generated) {
      const Affine lead = stored_.objects[object.parent].worldAxes().frame;
      inherited = leader->motion(lead, position, t, length(position - lead.origin));
    }
    const Telling* telling = tellingOf(k);
    if (!telling) return inherited;
    const Affine own = telling->motion(object.worldAxes().frame, position, t, 0), whole = inherited * own;
    // A path elsewhere in the tree holds the object to it, wherever the object's parent goes.
    return telling->course && !telling->courseRidesWithParent
               ? translation(own.point(position) - whole.point(position)) * whole
               : whole;
  }

  Camera cameraAt(const CellCamera& stored, std::optional<float> t, const Scene& scene) const {
    Camera camera{movedTo(rotationZXY(stored.angles), stored.position), stored.focal};
    if (t && cameraTelling_)
      camera.frame = orthonormalised(cameraTelling_->motion(camera.frame, stored.position, *t, 0) * camera.frame);
    if (target_ < 0) return camera;
    camera.zoomsWithTarget = stored.keepsSize;
    camera.follow(scene.objects[target_].position(), length(stored_.objects[target_].position() - stored.position));
    return camera;
  }

  Scene stored_;
  std::map<int, Telling> tellings_;
  std::optional<CellCamera> camera_;
  std::optional<Telling> cameraTelling_;
  int target_ = -1;
};

}  // namespace

Animation playCell(const Cell& cell, std::optional<int> frameCount, std::string_view file, Diagnostics& diagnostics) {
  const auto teller = std::make_shared<const Storyteller>(cell, file, diagnostics);
  if (teller->hasStory() && !frameCount) {
    diagnostics.note("{}: it has a story, and is shown as stored; play it with --frame-count N", file);
  }
  const auto pose = [teller, frameCount](int frame) {
    const auto t = static_cast<float>(frame - 1) / static_cast<float>(std::max(frameCount.value_or(1) - 1, 1));
    Scene scene = teller->at(frameCount && teller->hasStory() ? std::optional(t) : std::nullopt);
    scene.frame = frame;
    return scene;
  };
  return {pose, 1, frameCount.value_or(1)};
}

}  // namespace reimagine
