// Puts an Imagine project together.
#pragma once

#include "scenes/src/samples.h"
#include "scenes/src/writers/staging.h"

namespace reimagine::writers {

enum LightFlag { kPoint = 1, kParallel = 2, kRound = 4, kRectangular = 8, kShadows = 0x10, kSoft = 0x100 };
enum BrushFlag { kWrapX = 1, kWrapZ = 2, kRepeat = 8 };

/// Collects a project's actors, and writes its object files under the dead paths of another machine.
class Project {
 public:
  Project(const Folder& folder, const std::string& name, int frames)
      : folder_{folder.root / name}, volume_("Work:" + name + "/"), all_{1, frames} {}

  Frames all() const { return all_; }
  std::string file(const std::string& name, const Data& data) const {
    folder_.put(name, data);
    return volume_ + name;
  }
  std::string object(Node node) const {
    node.dialect = kImagine;
    return file("objects/" + node.name + ".iob", objectFile({node}));
  }

  void add(const std::string& name, const Data& bars) { actors_ += actor(name, bars); }
  void add(const Node& node, const Data& bars = "") { add(node.name, objectBar(all_, object(node)) + bars); }
  void addAxis(const std::string& name, Vec3 position) { add(name, bar("AXIS", all_) + positionBar(all_, position)); }
  void addLight(const std::string& name, Vec3 position, Vec3 intensity, int flags, const Data& bars = "") {
    add(name, lightBar(all_, intensity, flags) + positionBar(all_, position) + bars);
  }
  void addCamera(const Data& position, Vec3 target, float focal) {
    addAxis("TARGET", target);
    add("CAMERA", position + trackBar(all_, "TARGET") + sizeBar(all_, {320, focal, 233}));
  }
  void write() const { folder_.put("staging", stagingFile(all_.last, actors_)); }

 private:
  Folder folder_;
  std::string volume_;
  Frames all_;
  Data actors_;
};

}  // namespace reimagine::writers
