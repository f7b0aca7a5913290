#include "tracer/mesh_cache.h"

#include <algorithm>

#include "base/parallel.h"
#include "model/smoothing.h"
#include "shading/paint.h"

namespace reimagine {
namespace {

void prepare(PreparedMesh& prepared) {
  const Mesh& mesh = *prepared.mesh;
  prepared.normals = cornerNormals(mesh);
  for (const Vec3 point : mesh.points) prepared.bounds.add(point);
  prepared.letsLightThrough =
      std::any_of(mesh.filters.begin(), mesh.filters.end(), [](Rgba8 f) { return f != Rgba8{}; });
  prepared.hasCutouts = mesh.stencil != nullptr;
  for (const FacePaint& paint : mesh.paint) {
    prepared.letsLightThrough |= paint.seeThrough;
    prepared.hasCutouts |= paint.oneSided || paint.texture;
  }
}

/// Lets rays pass through holes, and all but shadow rays through the backs of one-sided faces.
void filterCutouts(const RTCFilterFunctionNArguments* args) {
  const Mesh& mesh = *static_cast<const PreparedMesh*>(args->geometryUserPtr)->mesh;
  const auto& query = *reinterpret_cast<const embree::Query*>(args->context);
  for (unsigned i = 0; i < args->N; ++i) {
    if (args->valid[i] == 0) continue;
    const RTCRay ray = rtcGetRayFromRayN(args->ray, args->N, i);
    const RTCHit hit = rtcGetHitFromHitN(args->hit, args->N, i);
    const Body& body = query.bodies[hit.instID[0] != RTC_INVALID_GEOMETRY_ID ? hit.instID[0] : hit.geomID];
    const bool culls = !query.transmission && !mesh.paint.empty() && mesh.paint[hit.primID].oneSided &&
                       !body.object->material.twoSided;
    const bool fromBehind = dot({ray.dir_x, ray.dir_y, ray.dir_z}, {hit.Ng_x, hit.Ng_y, hit.Ng_z}) > 0;
    if ((culls && fromBehind) || isHole(mesh, hit.primID, hit.u, hit.v)) args->valid[i] = 0;
  }
}

RTCGeometry newTriangles(const embree::Device& device, PreparedMesh& prepared) {
  const Mesh& mesh = *prepared.mesh;
  RTCGeometry geometry = rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
  // Embree reads a little past the last point, so it gets a padded copy of its own.
  void* points =
      rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(Vec3), mesh.points.size());
  if (!points) throw std::bad_alloc();
  std::copy(mesh.points.begin(), mesh.points.end(), static_cast<Vec3*>(points));
  rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, mesh.triangles.data(), 0,
                             sizeof(Triangle), mesh.triangles.size());
  if (prepared.hasCutouts) {
    rtcSetGeometryUserData(geometry, &prepared);
    rtcSetGeometryIntersectFilterFunction(geometry, filterCutouts);
    rtcSetGeometryOccludedFilterFunction(geometry, filterCutouts);
  }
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
    for (const auto& [id, mask, prepared] : members) embree::attach(scene, newTriangles(device_, *prepared), id, mask);
    device_.commit(scene);
    unmoved_ = scene;
    unmovedMembers_ = std::move(members);
  }
  return unmoved_;
}

void MeshCache::buildAlone(PreparedMesh& prepared) const {
  if (prepared.alone) return;
  prepared.alone = device_.newScene();
  embree::attach(prepared.alone, newTriangles(device_, prepared), 0, ~0U);
  device_.commit(prepared.alone);
}

void MeshCache::addInstance(const embree::SceneHandle& scene, const Body& body, unsigned id) const {
  PreparedMesh& prepared = *body.prepared;
  buildAlone(prepared);
  static_assert(sizeof(Affine) == 12 * sizeof(float));
  RTCGeometry instance = rtcNewGeometry(device_.get(), RTC_GEOMETRY_TYPE_INSTANCE);
  rtcSetGeometryInstancedScene(instance, prepared.alone.get());
  rtcSetGeometryTransform(instance, 0, RTC_FORMAT_FLOAT3X4_COLUMN_MAJOR, &body.object->motion);
  embree::attach(scene, instance, id, body.mask);
}

}  // namespace reimagine
