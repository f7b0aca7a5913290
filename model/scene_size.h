// Keeps a running count of a scene that is being put together, and refuses it as soon as it is past a limit.
#pragma once

#include "base/diagnostics.h"
#include "base/limits.h"
#include "model/scene.h"

namespace reimagine {

class SceneSize {
 public:
  explicit SceneSize(std::string_view file) : file_(file) {}

  void addObjects(std::size_t count) { check(objects_ += count, limits::kObjects, "objects and particles"); }
  void addTriangles(std::size_t count) { check(triangles_ += count, limits::kTriangles, "triangles"); }

  void add(const Object& object) {
    addObjects(1);
    if (object.mesh()) addTriangles(object.mesh()->triangles.size() + 2 * object.mesh()->marks.size());
    if (object.lamp) check(++lights_, limits::kLights, "lights");
  }

 private:
  void check(std::size_t count, std::size_t limit, std::string_view things) const {
    if (count > limit) fail<LimitError>("{}: the scene is past the limit of {} {}", file_, limit, things);
  }

  std::string_view file_;
  std::size_t objects_ = 0, triangles_ = 0, lights_ = 0;
};

}  // namespace reimagine
