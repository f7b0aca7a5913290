// Builds a World. world_queries.cpp traces it.
#include "tracer/world.h"

#include <algorithm>
#include <functional>

#include "shading/surface.h"

namespace reimagine {
namespace {

bool letsLightThrough(const Body& body) {
  const Material& material = body.object->material;
  const bool byMaterial = transmission(material.finish) != Colour{};
  if (material.seeThrough || addsFilter(body.layers)) return true;
  if (!body.prepared) return byMaterial;
  return body.prepared->letsLightThrough || (byMaterial && body.prepared->mesh->filters.empty());
}

void describeMesh(Body& body) {
  const Affine& motion = body.object->motion;
  const Bounds& bounds = body.prepared->bounds;
  body.normalToWorld = normalMap(motion);
  if (body.prepared->facesAreAlike) takeFaceColours(*body.prepared->mesh, 0, body.finish);
  // Embree measures a triangle from the ray's origin, so only the mesh's extent counts. An instance also has the ray
  // mapped into its rest space.
  const Affine size{abs(motion.x), abs(motion.y), abs(motion.z)};
  body.slack = size.vector(bounds.extent()) * 0x1p-21F;
  if (body.isInstance()) {
    body.slack += splat(largest(size.vector(abs(bounds.centre())) + abs(motion.origin)) * 0x1p-21F);
  }
}

/// Embree takes coordinates up to 1.8e18, and an instance that shrinks its mesh enlarges the rays that enter it.
float reachOfRays(std::span<const Body> bodies) {
  constexpr float kRange = 1e17F;
  float reach = kRange;
  for (const Body& body : bodies) {
    if (!body.isInstance()) continue;
    const Affine toRest = inverse(body.object->motion);
    reach = min(reach, (kRange - length(toRest.origin)) / largest(axisLengths(toRest)));
  }
  return reach;
}

/// The mean length of an edge in the world.
float typicalFaceSize(std::span<const Body> bodies) {
  float sum = 0, faces = 0;
  for (const Body& body : bodies) {
    if (!body.isSolid(Body::Kind::kMesh)) continue;
    const auto count = static_cast<float>(body.prepared->mesh->triangles.size());
    sum += body.prepared->faceSize * mean(axisLengths(body.object->motion)) * count;
    faces += count;
  }
  return sum / max(faces, 1);
}

}  // namespace

World::World(Scene scene, const Settings& settings, MeshCache& cache)
    : scene_(std::move(scene)), camera_(scene_.camera.value()), settings_(settings), device_(cache.device()) {
  applyOverrides(settings, scene_);
  cache.update(scene_);
  lights_.reserve(countLights(scene_));  // their layers point to them
  for (const Object& object : scene_.objects) {
    if (object.hasGeometry() && isInvertible(object.motion)) addBody(object, cache);
    if (object.lamp) addLight(object, *object.lamp);
  }
  buildAccelerators(cache);
}

void World::addBody(const Object& object, const MeshCache& cache) {
  Body body;
  body.object = &object;
  body.centre = object.position();
  body.finish = object.material.finish;
  body.axes = object.worldAxes();
  body.layers = placeLayers(object, scene_.frame);
  if (object.mesh()) {
    if (object.mesh()->triangles.empty()) return;
    body.prepared = cache.prepared(object.mesh());
    describeMesh(body);
  } else if (std::holds_alternative<Sphere>(object.shape)) {
    body.kind = Body::Kind::kSphere;
    body.radius = object.sphereRadius();
    body.slack = splat(body.radius * 0x1p-19F);
    if (body.radius <= 0) return;
  } else {
    body.kind = Body::Kind::kGround;
    grounds_.push_back(bodies_.size());
  }

  classify(body);
  classes_ |= body.mask;
  bodies_.push_back(std::move(body));
}

void World::classify(Body& body) {
  const Object& object = *body.object;
  const Mesh* mesh = object.mesh();
  if (object.material.fog.length > 0) {
    body.mask = visibility::kFog;
    return;
  }
  const bool drawnSpecially = settings_.look == Look::kPeriod || settings_.drawing != Drawing::kSolid;
  body.drawn = object.material.seeThrough || (mesh && (!mesh->paint.empty() || (mesh->palette && drawnSpecially)));
  const bool clear = letsLightThrough(body);
  if (clear && mesh) body.mask = visibility::kTinted;
  if ((object.lamp && object.lamp->passesOwnShape) || (clear && body.isDetailed())) body.mask = visibility::kSheer;
  body.tint = transmission(body.finish);
  body.toOwnAxes = inverse(object.motion * object.axes.frame);
  if (clear && object.material.finish.index == 1 && body.kind != Body::Kind::kSphere) {
    if (mesh && !body.prepared->closed) body.prepared->closed = isClosed(*mesh);
    body.sheet = !mesh || !*body.prepared->closed;
  }
}

void World::addLight(const Object& object, const Lamp& lamp) {
  const Axes axes = object.worldAxes();
  lights_.push_back({{lamp, axes.frame, abs(axes.size)}, lamp.passesOwnShape ? &object : nullptr});
  lights_.back().layers = placeLayers(object, scene_.frame, &lights_.back().light);
}

void World::buildAccelerators(MeshCache& cache) {
  const float faceSize = typicalFaceSize(bodies_);
  const auto add = [&](const embree::SceneHandle& scene, bool hasInstances) {
    scenes_.push_back(scene);
    targets_.push_back(
        {device_, scene.get(), bodies_.data(), hasInstances, reachOfRays(bodies_), embree::boundsOf(scene), faceSize});
  };
  spheres_ = SphereSet(bodies_);
  beams_ = BeamTracer(bodies_, faceSize, settings_.screen);
  fogs_ = FogVolumes(bodies_, cache);
  if (const auto unmoved = cache.unmovedMeshes(bodies_)) add(unmoved, false);

  if (std::none_of(bodies_.begin(), bodies_.end(), std::mem_fn(&Body::isInstance))) return;
  const embree::SceneHandle moved = device_.newScene();
  for (unsigned id = 0; id < bodies_.size(); ++id) {
    if (bodies_[id].isInstance()) cache.addInstance(moved, bodies_[id], id);
  }
  device_.commit(moved);
  add(moved, true);
}

}  // namespace reimagine
