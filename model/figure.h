// An object tree as an editor saved it: the objects, and what can later move, change or multiply them.
#pragma once

#include <string_view>
#include <vector>

#include "model/motion/route.h"
#include "model/scene.h"

namespace reimagine {

/// What an object does in the course of a Turbo Silver animation.
struct Story {
  enum class Space { kNone, kWorld, kOwn };

  std::string path;               ///< the name of the object whose route it travels; may be empty
  Vec3 angles, scale = splat(1);  ///< totals, reached in the last frame
  Space turnIn = Space::kNone, scaleIn = Space::kNone;
  bool facesForward = false, childrenTrail = false;
};

/// Where an object is in one cell of a cycle.
struct CycleCell {
  int number = 0;
  Axes axes;
};

/// A named version of an object.
struct State {
  std::string name;
  Object object;
  std::shared_ptr<const Route> route;
  bool relative = true;    ///< its object's motion comes on top of its parent's, and carries its children along
  bool hasPoints = false;  ///< of its own, so that bones do not bend them
};

/// Makes a sphere one of a group that flows together.
struct Blob {
  float strength = 1;
  int density = 0;  ///< of the group's mesh
};

/// Replaces faces by small solids.
struct Particles {
  enum class Solid { kTetrahedron, kPyramid, kOctahedron, kCube, kBlock, kDodecahedron, kSphere, kRandom, kCustom };
  enum class Centring { kInscribed, kCircumscribed, kInterpolated, kBarycentric };
  enum class Sizing { kSmall, kLarge, kRandom, kGiven };
  enum class Alignment { kObject, kFace, kRandom };

  Solid solid = Solid::kTetrahedron;
  Centring centring = Centring::kInscribed;
  Sizing sizing = Sizing::kSmall;
  Alignment alignment = Alignment::kObject;
  float size = 0;
  std::shared_ptr<const std::vector<Object>> custom{};
  std::shared_ptr<const std::vector<bool>> faces{};  ///< all if null
  std::uint32_t seed = 0;
};

/// A subgroup. Some of its face numbers may be out of range.
struct FaceGroup {
  std::string name;
  std::vector<std::uint32_t> faces;

  bool isNamed(std::string_view other) const;
};

/// Makes an axis bend the mesh above it, by the names of two of that mesh's subgroups.
struct Bone {
  std::string big;    ///< faces outside it ignore the bone
  std::string small;  ///< faces in it move rigidly
};

/// How a mesh hangs on its bones.
struct Skin;

struct Part {
  Object object;
  std::shared_ptr<const Route> route{};              ///< in rest space
  std::shared_ptr<const std::vector<Edge>> edges{};  ///< of its mesh, in their stored order, in case a story names it
  std::optional<Story> story{};
  std::vector<CycleCell> cycle{};  ///< by rising number
  std::vector<std::shared_ptr<const State>> states{};
  std::optional<Blob> blob{};
  std::vector<Particles> particles{};  ///< the last that covers a face counts
  std::shared_ptr<const std::vector<FaceGroup>> subgroups{};
  std::optional<Bone> bone{};
  std::shared_ptr<const Skin> skin{};
  bool followsBones = false;  ///< its points are to come from its skin
};

/// For each face of the part, whether it is in the subgroup `name`. Empty if there is no such subgroup.
std::vector<bool> facesNamed(const Part& part, std::string_view name);

/// Parents come before their children, as in a Scene.
using Figure = std::vector<Part>;

/// The objects to render: one for each part and in the same order, then the particles, as children of their parts.
/// Refuses a result that is past the limits, naming `file`.
std::vector<Object> realise(const Figure& figure, std::string_view file);

}  // namespace reimagine
