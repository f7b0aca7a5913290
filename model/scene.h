// One posed frame, free of any file format.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "model/affine.h"
#include "model/bounds.h"
#include "model/material.h"
#include "model/mesh.h"

namespace reimagine {

/// Centred on the object's position, with its X size as the radius.
struct Sphere {};
/// The infinite level plane through the object's position.
struct Ground {};
using Shape = std::variant<std::monostate, Sphere, Ground, MeshPtr>;

/// A position, three unit axes and their lengths.
struct Axes {
  Affine frame;
  Vec3 size = splat(32);
};

/// `axes` after `motion`: turned, moved and resized.
Axes moved(const Axes& axes, const Affine& motion);

/// Makes an object a light. It shines from the object's position; the object's sizes give its beam and reach.
struct Lamp {
  enum class Beam { kAllRound, kRound, kRectangular };
  enum class Falloff { kNone, kInverse, kInverseSquare, kControlled };

  Colour intensity = splat(255);  ///< 255 is full light
  bool parallel = false;          ///< its rays travel along +Y
  Beam beam = Beam::kAllRound;
  Falloff falloff = Falloff::kNone;
  bool shadows = false, softShadows = false;
  bool distant = false;         ///< parallel rays come from afar, instead of starting on its plane
  bool passesOwnShape = false;  ///< its own object does not shadow it
  bool flares = true;           ///< under a lens flare effect
};

inline constexpr int kNoParent = -1;

struct Object {
  std::string name;
  int parent = kNoParent;  ///< an earlier object. Only descriptive: `motion` already includes the parent's
  Axes axes;               ///< in rest space, like the mesh's points and the layers
  Affine motion;           ///< from rest space to the world
  Shape shape;
  Material material;
  std::optional<Lamp> lamp;
  std::uint32_t face = 0;    ///< of its parent, that a particle stands for
  bool generated = false;    ///< a particle, or another part that the file does not list
  bool tracked = false;      ///< the camera aims at it
  bool onlySurface = false;  ///< it was stored without points, as in an attribute file

  const Mesh* mesh() const;
  bool hasGeometry() const { return !std::holds_alternative<std::monostate>(shape); }
  Vec3 position() const { return motion.point(axes.frame.origin); }
  Axes worldAxes() const { return moved(axes, motion); }
  float sphereRadius() const { return std::abs(axes.size.x) * length(motion.vector(axes.frame.x)); }
};

/// Looks along its Y axis with Z up. The picture is kPictureWidth units wide at distance `focal`.
struct Camera {
  static constexpr float kPictureWidth = 320;

  Affine frame;
  float focal = 320;
  float aperture = 0;  ///< the lens's radius; 0 keeps everything sharp
  float focusDistance = 1;
  bool zoomsWithTarget = false;  ///< a tracked object keeps its size in the picture

  float eyeSeparation = 0;  ///< of a stereo pair; 0 if the file sets none
  float shift = 0;          ///< of the picture's middle to the right, in picture units

  /// Turns to `target` and keeps its roll. The focal length was set for a target `distanceBefore` away.
  void follow(Vec3 target, float distanceBefore);

  /// Horizontal, in degrees.
  float fieldOfView() const { return degrees(2 * std::atan(kPictureWidth / 2 / focal)); }
  static float focalFor(float fieldOfView) { return kPictureWidth / 2 / std::tan(radians(fieldOfView) / 2); }
};

struct Sky {
  Colour horizon, zenith, nadir;
  bool genlock = false;
  float dither = 0;
  float starDensity = 0;
  ReelPtr backdrop;      ///< fills the picture behind everything
  ReelPtr surroundings;  ///< a globe that only reflections see
  bool studio = false;   ///< mirrors and lenses see a photographer's studio instead
};

/// Surfaces blend to `colour` between two distances along a ray.
struct Fade {
  float start = 0, end = 0;
  Colour colour;
};

/// Fog between two heights.
struct FogBank {
  float bottom = 0, top = 0, length = 0;
  Colour colour;
};

struct Environment {
  Colour ambient;
  Sky sky;
  std::optional<Fade> fade;
  std::optional<FogBank> fog;
  int resolveDepth = 8;
  int edgeLevel = 30;             ///< sets the contrast that adaptive anti-aliasing tolerates
  std::optional<Vec3> worldSize;  ///< the period look sees nothing farther from the origin than this
};

/// Works on the finished picture.
struct GlobalEffect {
  enum class Kind { kLensFlare, kHaze, kNegative, kSepia, kFade };

  Kind kind;
  float progress = 1;  ///< of its bar
};

struct Scene {
  std::vector<Object> objects;
  std::optional<Camera> camera;
  Environment environment;
  std::vector<GlobalEffect> globalEffects;
  bool cameraFromElsewhere = false;  ///< the geometry came without one, so it may still be given lights
  bool ambientIsLighting = false;    ///< its author lit it with ambient light, so it is given no lights
  Affine upright;                    ///< the axes that an automatic camera takes for right, away and up
  int frame = 1;                     ///< picks the picture from each Reel
};

/// Appends `more`, keeping its tree; its roots become children of `parent`.
void append(std::vector<Object>& objects, std::vector<Object> more, int parent = kNoParent);

/// Makes a motion that flattens `object` part of its shape, since rays cannot be taken back through such a motion.
void bakeFlatteningMotion(Object& object);

/// Visits a sphere as its centre and radius, and a mesh as its points, in world axes. A ground has no extent.
void forEachExtent(const Object& object, const std::function<void(Vec3 point, float radius)>& visit);
/// Of the finite, visible geometry.
Bounds boundsOf(const Scene& scene);
std::size_t countTriangles(const Scene& scene);
std::size_t countLights(const Scene& scene);

}  // namespace reimagine
