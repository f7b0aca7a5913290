// What a TOD's packets add up to. It follows Sony's own player where that differs from the format's description.
#pragma once

#include <map>

#include "loader/playstation/tod.h"
#include "model/scene.h"

namespace reimagine::playstation {

/// In the PlayStation's axes.
class TodPlayer {
 public:
  struct Joint {
    Vec3 angles, scale = splat(1), position;
    Affine matrix;
    int parent = 0;
    std::optional<int> model;
    std::uint32_t attributes = 0;
    bool alive = true;
  };
  struct Light {
    Vec3 direction{0, 0, 1};
    std::array<std::uint8_t, 3> colour{255, 255, 255};
  };

  void play(const Packet& packet);

  /// By id. A joint comes into being when it is first mentioned, since most real files continue another one.
  const std::map<int, Joint>& joints() const { return joints_; }
  const std::map<int, Light>& lights() const { return lights_; }
  /// How many joints, lights and cameras it keeps track of.
  std::size_t size() const { return joints_.size() + lights_.size() + lenses_.size(); }
  /// The one that was set last. X is right, Y down and Z forward.
  std::optional<Affine> camera() const;

  /// Each living joint's map into the world. A parent that closes a loop counts as the world, and sets `loop` to its
  /// id.
  std::map<int, Affine> worldMatrices(std::optional<int>& loop) const;

 private:
  struct Lens {
    bool looksAt = true;
    Vec3 position, target, angles;
    float twist = 0;
  };

  void apply(int id, const SetLight& set);
  void apply(int id, const SetCamera& set);
  void apply(int id, const Create& create);
  template <class Change>
  void apply(int id, const Change& packet);

  std::map<int, Joint> joints_;
  std::map<int, Light> lights_;
  std::map<int, Lens> lenses_;
  int lastLens_ = 0;
};

}  // namespace reimagine::playstation
