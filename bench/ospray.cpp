// reimagine-ospray CELL OUT: draws a cell's meshes, spheres and suns in white with OSPRay's SciVis renderer, at
// 1920x1400, and prints the time of the second frame as `--stats` would.
#include <ospray/ospray_util.h>

#include "base/stopwatch.h"
#include "image/picture_writer.h"
#include "loader/load.h"
#include "model/smoothing.h"

namespace reimagine {
namespace {

template <class Handle>
Handle committed(Handle object) {
  ospCommit(object);
  return object;
}

template <class T>
void setList(OSPObject object, const char* name, OSPDataType type, const std::vector<T>& list) {
  OSPData data = ospNewData1D(type, list.size());
  ospCopyData1D(ospNewSharedData1D(list.data(), type, list.size()), data, 0);
  ospSetObject(object, name, data);
}

void setVector(OSPObject object, const char* name, Vec3 v) { ospSetVec3f(object, name, v.x, v.y, v.z); }

OSPGeometry geometryOf(const Mesh& mesh) {
  OSPGeometry geometry = ospNewGeometry("mesh");
  setList(geometry, "vertex.position", OSP_VEC3F, mesh.points);
  setList(geometry, "index", OSP_VEC3UI, mesh.triangles);
  if (const auto normals = cornerNormals(mesh); !normals.empty()) {
    const std::vector<Vec3> flat(normals.front().data(), normals.back().data() + 3);
    setList(geometry, "normal", OSP_VEC3F, flat);
  }
  return committed(geometry);
}

OSPWorld worldOf(const Scene& scene) {
  OSPMaterial white = ospNewMaterial("obj");
  setVector(white, "kd", kWhite);
  std::vector<OSPGeometricModel> models;
  const auto add = [&](OSPGeometry geometry) {
    models.push_back(ospNewGeometricModel(geometry));
    ospSetObject(models.back(), "material", committed(white));
    ospCommit(models.back());
  };
  std::vector<OSPLight> lights;
  std::vector<Vec3> centres;
  std::vector<float> radii;
  for (const Object& object : scene.objects) {
    if (object.mesh()) add(geometryOf(*object.mesh()));
    if (std::holds_alternative<Sphere>(object.shape)) {
      centres.push_back(object.position());
      radii.push_back(object.sphereRadius());
    }
    if (!object.lamp) continue;
    lights.push_back(ospNewLight("distant"));
    setVector(lights.back(), "direction", -unit(object.position()));
    ospSetFloat(lights.back(), "intensity", kPi * mean(object.lamp->intensity) / 255);
    ospCommit(lights.back());
  }
  if (!centres.empty()) {
    OSPGeometry spheres = ospNewGeometry("sphere");
    setList(spheres, "sphere.position", OSP_VEC3F, centres);
    setList(spheres, "sphere.radius", OSP_FLOAT, radii);
    add(committed(spheres));
  }
  OSPGroup group = ospNewGroup();
  setList(group, "geometry", OSP_GEOMETRIC_MODEL, models);
  OSPWorld world = ospNewWorld();
  setList(world, "instance", OSP_INSTANCE, std::vector{committed(ospNewInstance(committed(group)))});
  setList(world, "light", OSP_LIGHT, lights);
  return committed(world);
}

void draw(const Scene& scene, const Path& output) {
  Picture picture(Screen{1920, 1400});
  const float tallness = picture.screen().tallness();
  OSPCamera camera = ospNewCamera("perspective");
  setVector(camera, "position", scene.camera->frame.origin);
  setVector(camera, "direction", scene.camera->frame.y);
  setVector(camera, "up", scene.camera->frame.z);
  ospSetFloat(camera, "fovy", degrees(2 * std::atan(Camera::kPictureWidth / 2 * tallness / scene.camera->focal)));
  ospSetFloat(camera, "aspect", 1 / tallness);
  OSPRenderer renderer = ospNewRenderer("scivis");
  ospSetBool(renderer, "shadows", 1);
  ospSetUInt(renderer, "pixelFilter", OSP_PIXELFILTER_POINT);
  OSPFrameBuffer film = ospNewFrameBuffer(picture.width, picture.height, OSP_FB_RGBA8, OSP_FB_COLOR);
  OSPWorld world = worldOf(scene);

  ospRenderFrameBlocking(film, committed(renderer), committed(camera), world);
  const Stopwatch stopwatch;
  ospRenderFrameBlocking(film, renderer, camera, world);
  fmt::print("\ntrace {} s\n", stopwatch.seconds());

  const auto* pixel = static_cast<const Rgba8*>(ospMapFrameBuffer(film, OSP_FB_COLOR));
  for (int y = picture.height - 1; y >= 0; --y) {
    for (int x = 0; x < picture.width; ++x, ++pixel) picture.at(x, y) = {pixel->r, pixel->g, pixel->b};
  }
  PictureWriter(output).write(picture, output);
}

}  // namespace
}  // namespace reimagine

int main(int argc, char** argv) try {
  using namespace reimagine;
  if (argc != 3 || ospInit(nullptr, nullptr) != OSP_NO_ERROR) fail("usage: reimagine-ospray CELL OUT");
  Diagnostics diagnostics;
  FileFinder finder;
  Library library(finder, diagnostics);
  draw(load({{argv[1]}}, library).animation.pose(1), argv[2]);
  std::fflush(stdout);
  std::_Exit(0);  // OSPRay's own clean-up crashes while handles are still held
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
