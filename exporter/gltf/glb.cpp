#include "exporter/gltf/glb.h"

#include "exporter/gltf/conventions.h"
#include "exporter/gltf/lights.h"
#include "exporter/gltf/meshes.h"
#include "exporter/gltf/nodes.h"

namespace reimagine::gltf {
namespace {

/// Round the first frame's geometry, and no smaller than a third of the way to the camera.
Region regionOf(const Scene& scene) {
  const Bounds bounds = boundsOf(scene);
  const float away = length(scene.camera.value().frame.origin - bounds.centre());
  const float radius = max(length(bounds.extent()) / 2, away / 3);
  return radius > 1e-6F && radius < 1e9F ? Region{bounds.centre(), radius} : Region{{}, 100};
}

tinygltf::Camera cameraOf(const Camera& camera, const Screen& screen, const Region& region) {
  const float halfHeight = Camera::kPictureWidth / 2 * screen.tallness();
  tinygltf::Camera lens;
  lens.name = "camera";
  lens.type = "perspective";
  lens.perspective.aspectRatio = 1 / screen.tallness();
  lens.perspective.yfov = min(max(2 * std::atan2(halfHeight, std::abs(camera.focal)), 1e-6F), 3.14F);
  lens.perspective.znear = region.radius * kMetresPerUnit / 100;
  lens.perspective.zfar = region.radius * kMetresPerUnit * 100;
  return lens;
}

/// glTF has no place for these, but a script can find them in the scene's extras.
tinygltf::Value extrasOf(const Environment& e) {
  const auto colour = [](Colour c) { return jsonOf(toLinear(saturated(c))); };
  return tinygltf::Value(tinygltf::Value::Object{{"ambient", colour(e.ambient)},
                                                 {"horizon", colour(e.sky.horizon)},
                                                 {"zenith", colour(e.sky.zenith)},
                                                 {"nadir", colour(e.sky.nadir)}});
}

}  // namespace

std::string write(const Animation& animation, std::span<const int> frames, const Screen& screen,
                  const PngEncoder& encodePng, Diagnostics& diagnostics) {
  const Timeline timeline = record(animation, frames, diagnostics);
  const Region region = regionOf(timeline.first);

  Document document(encodePng);
  tinygltf::Model& model = document.model;
  model.scenes.emplace_back().extras = extrasOf(timeline.first.environment);
  model.defaultScene = 0;
  addNodes(document, timeline, addMeshes(document, timeline, region, diagnostics));
  addLights(document, timeline, diagnostics);
  model.nodes[timeline.tracks.size()].camera =
      push(model.cameras, cameraOf(timeline.first.camera.value(), screen, region));
  return document.finish();
}

}  // namespace reimagine::gltf
