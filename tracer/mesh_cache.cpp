#include "tracer/mesh_cache.h"

#include <algorithm>

#include "base/parallel.h"
#include "model/smoothing.h"
#include "shading/paint.h"
#include "shading/surface.h"

namespace reimagine {
namespace {

void prepare(PreparedMesh& prepared) {
  const Mesh& mesh = *prepared.mesh;
  prepared.normals = cornerNormals(mesh);
  for (const Vec3 point : mesh.points) prepared.bounds.add(point);
  for (const Triangle& face : mesh.triangles)
    prepared.faceSize +=
        length(mesh.points[face[1]] - mesh.points[face[0]]) / static_cast<float>(mesh.triangles.size());
  const auto isEven = [](const std::vector<Rgba8>& list) {
    return std::ranges::adjacent_find(list, std::not_equal_to()) == list.end();
  };
  prepared.facesAreAlike = isEven(mesh.colours) && isEven(mesh.reflects) && isEven(mesh.filters);
  prepared.letsLightThrough =
      std::any_of(mesh.filters.begin(), mesh.filters.end(), [](Rgba8 f) { return f != Rgba8{}; });
  prepared.hasCutouts = mesh.stencil != nullptr;
  for (const FacePaint& paint : mesh.paint) {
    prepared.letsLightThrough |= paint.seeThrough;
    prepared.hasCutouts |= paint.oneSided || paint.texture;
  }
}

const Body& bodyOf(const RTCFilterFunctionNArguments* args, unsigned i) {
  const unsigned instance = RTCHitN_instID(args->hit, args->N, i, 0);
  return reinterpret_cast<const embree::Query*>(args->context)
      ->bodies[instance != RTC_INVALID_GEOMETRY_ID ? instance : RTCHitN_geomID(args->hit, args->N, i)];
}

/// Lets rays pass through holes, and all but shadow rays through the backs of one-sided faces.
void filterCutouts(const RTCFilterFunctionNArguments* args) {
  const Mesh& mesh = *static_cast<const PreparedMesh*>(args->geometryUserPtr)->mesh;
  const auto& query = *reinterpret_cast<const embree::Query*>(args->context);
  for (unsigned i = 0; i < args->N; ++i) {
    if (args->valid[i] == 0) continue;
    const RTCRay ray = rtcGetRayFromRayN(args->ray, args->N, i);
    const RTCHit hit = rtcGetHitFromHitN(args->hit, args->N, i);
    const bool culls = !query.transmission && !mesh.paint.empty() && mesh.paint[hit.primID].oneSided &&
                       !bodyOf(args, i).object->material.twoSided;
    const bool fromBehind = dot({ray.dir_x, ray.dir_y, ray.dir_z}, {hit.Ng_x, hit.Ng_y, hit.Ng_z}) > 0;
    if ((culls && fromBehind) || isHole(mesh, hit.primID, hit.u, hit.v)) args->valid[i] = 0;
  }
}

/// Dims a shadow ray by the face's filter, and lets it go on while any light is left.
void tintShadows(const RTCFilterFunctionNArguments* args) {
  const auto& prepared = *static_cast<const PreparedMesh*>(args->geometryUserPtr);
  if (prepared.hasCutouts) filterCutouts(args);
  const std::vector<Rgba8>& filters = prepared.mesh->filters;
  Transmission& light = *reinterpret_cast<const embree::Query*>(args->context)->transmission;
  for (unsigned i = 0; i < args->N; ++i) {
    if (args->valid[i] == 0) continue;
    const Body& body = bodyOf(args, i);
    const bool byFace = !prepared.facesAreAlike && !filters.empty() && !hasCoat(body.object->material.finish);
    const int lane = static_cast<int>(RTCRayN_id(args->ray, args->N, i));
    light.cross(lane, RTCRayN_tfar(args->ray, args->N, i),
                byFace ? toColour(filters[RTCHitN_primID(args->hit, args->N, i)]) : body.tint);
    if (largest(light.kept[lane]) >= 1e-4F) args->valid[i] = 0;
  }
}

RTCGeometry newTriangles(const embree::Device& device, PreparedMesh& prepared, bool tinted) {
  const Mesh& mesh = *prepared.mesh;
  RTCGeometry geometry = rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
  // Embree reads a little past the last point, so it gets a padded copy of its own.
  void* points =
      rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(Vec3), mesh.points.size());
  if (!points) throw std::bad_alloc();
  std::copy(mesh.points.begin(), mesh.points.end(), static_cast<Vec3*>(points));
  rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, mesh.triangles.data(), 0,
                             sizeof(Triangle), mesh.triangles.size());
  rtcSetGeometryUserData(geometry, &prepared);
  if (prepared.hasCutouts) rtcSetGeometryIntersectFilterFunction(geometry, filterCutouts);
  if (prepared.hasCutouts || tinted)
    rtcSetGeometryOccludedFilterFunction(geometry, tinted ? tintShadows : filterCutouts);
  return geometry;
}

}  // namespace

void MeshCache::update(const Scene& scene) {
  std::erase_if(meshes_, [](const auto& entry) { return entry.second->mesh.use_count() == 1; });
  std::vector<PreparedMesh*> fresh;
  for (const Object& object : scene.objects) {
    if (!object.mesh() || meshes_.contains(object.mesh())) continue;
    const auto& prepared = meshes_[object.mesh()] = std::make_shared<PreparedMesh>();
    prepared->mesh = std::get<MeshPtr>(object.shape);
    fresh.push_back(prepared.get());
  }
  parallelFor(fresh.size(), [&](std::size_t k) { prepare(*fresh[k]); });
}

embree::SceneHandle MeshCache::unmovedMeshes(std::span<const Body> bodies) {
  std::vector<Member> members;
  for (unsigned id = 0; id < bodies.size(); ++id) {
    const Body& body = bodies[id];
    if (body.isSolid(Body::Kind::kMesh) && !body.isInstance()) members.emplace_back(id, body.mask, body.prepared);
  }
  if (members.empty()) return nullptr;
  if (members != unmovedMembers_) {
    const embree::SceneHandle scene = device_.newScene();
    for (const auto& [id, mask, prepared] : members)
      embree::attach(scene, newTriangles(device_, *prepared, mask == visibility::kTinted), id, mask);
    device_.commit(scene);
    unmoved_ = scene;
    unmovedMembers_ = std::move(members);
  }
  return unmoved_;
}

const embree::SceneHandle& MeshCache::buildAlone(PreparedMesh& prepared, bool tinted) const {
  embree::SceneHandle& known = prepared.alone[tinted ? 1 : 0];
  if (known) return known;
  const embree::SceneHandle scene = device_.newScene();
  embree::attach(scene, newTriangles(device_, prepared, tinted), 0, ~0U);
  device_.commit(scene);
  return known = scene;
}

void MeshCache::addInstance(const embree::SceneHandle& scene, const Body& body, unsigned id) const {
  const embree::SceneHandle& alone = buildAlone(*body.prepared, body.mask == visibility::kTinted);
  static_assert(sizeof(Affine) == 12 * sizeof(float));
  RTCGeometry instance = rtcNewGeometry(device_.get(), RTC_GEOMETRY_TYPE_INSTANCE);
  rtcSetGeometryInstancedScene(instance, alone.get());
  rtcSetGeometryTransform(instance, 0, RTC_FORMAT_FLOAT3X4_COLUMN_MAJOR, &body.object->motion);
  embree::attach(scene, instance, id, body.mask);
}

}  // namespace reimagine
