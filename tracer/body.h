// An object as the tracer sees it in one frame.
#pragma once

#include "model/hull.h"
#include "shading/layers.h"
#include "tracer/beam_tree.h"
#include "tracer/embree.h"
#include "tracer/facet.h"

namespace reimagine {

/// What the tracer derives from a mesh, kept from frame to frame.
struct PreparedMesh {
  MeshPtr mesh;
  std::vector<std::array<Vec3, 3>> normals;
  Bounds bounds;
  float faceSize = 0;                        ///< the mean length of an edge
  bool facesAreAlike = false;                ///< in colour, reflect and filter, so the first can stand for all
  bool letsLightThrough = false;             ///< by its per-face filters or paint
  bool hasCutouts = false;                   ///< holes or one-sided faces
  std::optional<bool> closed;                ///< once it has been asked
  std::optional<std::vector<Plane>> hull;    ///< likewise
  BeamTree<Facet> facets;                    ///< empty until it has been needed
  std::array<embree::SceneHandle, 2> alone;  ///< its own BVH, once it has been needed; the second tints shadows
};

/// Embree ray masks. Each body is in one class.
namespace visibility {
inline constexpr unsigned kPlain = 1;   ///< an occlusion test is all that a shadow ray needs
inline constexpr unsigned kSheer = 2;   ///< a shadow ray must look at the surface where it crosses
inline constexpr unsigned kTinted = 8;  ///< a mesh that dims a shadow ray as the occlusion test passes through it
inline constexpr unsigned kSurfaces = kPlain | kSheer | kTinted;
inline constexpr unsigned kFog = 4;  ///< it has no surface; see fog_volumes.h
}  // namespace visibility

struct Body {
  enum class Kind { kSphere, kGround, kMesh };

  const Object* object = nullptr;
  Kind kind = Kind::kMesh;
  unsigned mask = visibility::kPlain;

  Vec3 centre;  ///< of a sphere, or a point on a ground
  float radius = 0;
  Colour tint;  ///< what a shadow ray keeps at each crossing, unless the body is sheer

  std::shared_ptr<PreparedMesh> prepared;
  Affine normalToWorld;
  Vec3 slack;  ///< per axis, how far rounding in its own coordinates can move a hit

  Finish finish{};  ///< with the faces' own colours, if they are alike
  Axes axes;        ///< in the world
  std::vector<PlacedLayer> layers;
  bool drawn = false;  ///< its faces are painted or outlined, ray by ray

  bool sheet = false;  ///< it has neither an inside nor an index, so a ray passes it as if it were not there
  Affine toOwnAxes;    ///< from the world, for the grain of a rough surface

  bool isDetailed() const { return drawn || !layers.empty(); }
  bool isInstance() const { return isSolid(Kind::kMesh) && object->motion != Affine{}; }
  bool isSolid(Kind ofKind) const { return kind == ofKind && mask != visibility::kFog; }
};

}  // namespace reimagine
