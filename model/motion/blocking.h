// Where the actors of a stage stand: their position, alignment, size and link bars.
#pragma once

#include <map>

#include "model/motion/stage.h"
#include "model/name_index.h"

namespace reimagine {

/// Actor numbers by their names.
using Cast = NameIndex;

/// The object that an actor plays at `frame`, or in its nearest earlier bar. Null if that role is no object.
const Prop* propAt(const Actor& actor, int frame);
/// The first part of it that is a path; null if there is none.
const Part* pathIn(const Prop* prop);

/// A path, and how far along it an actor is.
struct Journey {
  Course course;
  float distance;
};

/// Works out placements, which can depend on those of other actors in other frames, and remembers them.
class Blocking {
 public:
  Blocking(const Stage& stage, const Cast& cast) : stage_(stage), cast_(cast) {}

  /// Throws if the actor depends on itself.
  Axes placement(int actor, int frame);
  /// Nothing unless the bar follows a path that exists.
  std::optional<Journey> journey(const Bar<std::variant<Key, FollowPath>>& bar, int frame);

 private:
  /// The actor and frame of a placement.
  using Moment = std::pair<int, int>;

  /// What holds where it has no bars.
  Axes resting(int actor, int frame) const;
  Affine unlinkedFrame(int actor, int frame);
  Affine linkedFrame(int actor, int frame);
  Vec3 positionBy(int actor, std::size_t k, int frame);
  Affine orientationBy(int actor, std::size_t k, int frame);
  Vec3 size(int actor, int frame) const;
  Vec3 position(int actor, int frame);
  std::optional<Affine> onPath(const Bar<std::variant<Key, FollowPath>>& bar, int frame);
  [[noreturn]] void refuseLoop(const Moment& moment) const;

  const Stage& stage_;
  const Cast& cast_;
  std::map<Moment, Axes> known_;
  std::vector<Moment> pending_;
};

}  // namespace reimagine
