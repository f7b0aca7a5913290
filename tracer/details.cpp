#include "tracer/details.h"

#include "shading/paint.h"

namespace reimagine {
namespace {

/// Chosen: a line is as wide as a pixel of a picture 640 wide, and never thinner than one of this picture.
float lineHalfWidth(const World& world, Vec3 position) {
  const float pixel = Camera::kPictureWidth / static_cast<float>(std::min(world.settings().screen.width, 640));
  return 0.6F * pixel * dot(position - world.camera().frame.origin, world.camera().frame.y) / world.camera().focal;
}

/// Returns whether the patch is to be shaded through its palette.
bool applyPalette(const World& world, const Object& object, const Palette& palette, Patch& patch) {
  const Drawing drawing = world.settings().drawing;
  const bool onLine = drawing != Drawing::kSolid &&
                      isOnDrawnEdge(*object.mesh(), object.motion, patch, lineHalfWidth(world, patch.position));
  if (onLine || drawing == Drawing::kEdges) {
    patch.finish.colour = !onLine ? palette.colours[0] : drawing == Drawing::kEdges ? palette.wire : palette.outline;
    patch.finish.brightness = 1;
    return false;
  }
  if (world.settings().look != Look::kPeriod || object.material.seeThrough) return false;
  patch.finish.colour = kWhite;
  return true;
}

/// Paint, palettes and lines differ too much from face to face for lanes.
OUT_OF_LINE void drawFaces(const World& world, const Object& object, Mask mask, const Sight& sight,
                           Surfaces& surfaces) {
  const Mesh* mesh = object.mesh();
  forLanes(mask, [&](int i) {
    Patch patch{surfaces.position[i], surfaces.normal[i], sight.direction[i], sight.width[i],
                sight.face[i],        sight.u[i],         sight.v[i],         surfaces.finish[i]};
    applyPaint(mesh, object.material, patch);
    if (mesh && mesh->palette && applyPalette(world, object, *mesh->palette, patch)) surfaces.paletted |= kLaneBit[i];
    surfaces.finish.set(i, patch.finish);
  });
}

}  // namespace

KERNEL void addDetails(const World& world, const Rays& rays, const Hits& hits, const Floats& beamWidth,
                       Surfaces& surfaces) {
  const Sight sight{rays.direction, beamWidth, hits.face, hits.u, hits.v};
  surfaces.emitted = {};
  surfaces.fogLength = {};
  forEachGroup(hits.body, surfaces.detailed, [&](std::uint32_t id, Mask mask) {
    const Body& body = world.body(id);
    applyLayers(body.layers, body.object->mesh(), world.settings().look == Look::kClean, mask, sight, surfaces);
    if (body.drawn) drawFaces(world, *body.object, mask, sight, surfaces);
  });
}

void finishDetails(const World& world, const Hits& hits, const Surfaces& surfaces, Vec3s& lit) {
  lit = each([&](int i) { return lit[i] + surfaces.emitted[i]; });
  forLanes(surfaces.paletted, [&](int i) {
    const Mesh& mesh = *world.body(hits.body[i]).object->mesh();
    lit.set(i, paletteShade(*mesh.palette, mesh.paletteEntries[hits.face[i]], mean(lit[i])));
  });
}

}  // namespace reimagine
