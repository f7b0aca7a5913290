// An Imagine stage: actors whose timelines are made of bars, each lasting from one frame to another.
#pragma once

#include <algorithm>

#include "base/diagnostics.h"
#include "model/animation.h"
#include "model/effects/effect.h"
#include "model/figure.h"

namespace reimagine {

template <class Content>
struct Bar {
  int first = 1, last = 1;
  Content content;

  bool covers(int frame) const { return frame >= first && frame <= last; }
  /// A tween starts from the frame before the bar, so this is above 0 in its first frame, and 1 in its last.
  float progress(int frame) const {
    return saturate(static_cast<float>(frame - first + 1) / static_cast<float>(last - first + 1));
  }
};

/// By rising first frame.
template <class Content>
using Timeline = std::vector<Bar<Content>>;

/// The last bar that has started by `frame`, or else the first. `bars` must not be empty.
template <class Content>
std::size_t barAt(const Timeline<Content>& bars, int frame) {
  return std::partition_point(bars.begin() + 1, bars.end(), [frame](const auto& bar) { return bar.first <= frame; }) -
         bars.begin() - 1;
}

/// How a tween runs.
struct Pace {
  float startSpeed = 1, endSpeed = 1;  ///< relative to an even tween
  bool spline = false;                 ///< curve through the keys before and after
  bool corner = false;                 ///< but not through the key that this bar ends on
};

/// A position, three angles or three sizes, reached in the bar's last frame.
struct Key {
  Vec3 value;
  Pace pace{};
};

struct FollowPath {
  std::string path;
  float speedUpFrames = 0, startSpeed = 0, slowDownFrames = 0, endSpeed = 0;  ///< speeds in units a frame
};

struct FaceForward {
  /// What is laid along the path: nothing, each object of a group as a whole, or every point.
  enum class Conforms { kNothing, kObjects, kPoints };

  bool level = false;
  Conforms conforms = Conforms::kNothing;
};

struct Track {
  std::string target;
  float firstRoll = 0, lastRoll = 0;
};

/// Ties an actor to another: rigidly, or as a hinge that its position tweens swing about.
struct Link {
  std::string other;
  bool rigid = false;
};

/// An object file in some state. Actors that use the same share it, and so share its meshes.
struct Prop {
  Figure figure;                ///< with the stored axes of its first object at the origin
  std::vector<Object> objects;  ///< the same, realised
  Axes stored;                  ///< where the file had those axes
};

struct PropRole {
  std::shared_ptr<const Prop> prop;
  float cycles = 0, startPhase = 0;
  Pace pace{};
  bool stretchesReels = false;  ///< a brush's sequence plays once over the bar, instead of a picture a frame
};

struct LensRole {
  float apertureShare = 0;  ///< of the picture's width at the focus distance
  float aperture = 0;
  float focusFactor = 1;                      ///< times the camera's Y size
  float separationShare = 0, separation = 0;  ///< of the eyes, in the same two ways as the aperture
};

/// What an actor is: nothing to see, an object, a light, the camera's lens or the globals.
struct Role {
  std::variant<std::monostate, PropRole, Lamp, LensRole, Environment> kind;
  int transitionFrames = 0;  ///< between the role before and this one
};

struct Actor {
  enum class Kind { kOrdinary, kCamera, kGlobals };

  std::string name;
  Kind kind = Kind::kOrdinary;
  Timeline<Role> roles;
  Timeline<std::variant<Key, FollowPath>> positions;
  Timeline<std::variant<Key, FaceForward, Track>> alignments;
  Timeline<Key> sizes;
  Timeline<Link> links;
  Timeline<Effect> effects;
  Timeline<GlobalEffect::Kind> globalEffects;
};

struct Stage {
  std::string file;  ///< for messages
  int frameCount = 1;
  std::vector<Actor> actors;
  Environment environment;  ///< until some globals replace it
};

/// Refuses actors that depend on each other in a loop, and warns about names that no actor has. Effects may warn as
/// they play, so `diagnostics` must outlive the animation.
Animation playStage(Stage stage, Diagnostics& diagnostics);

}  // namespace reimagine
