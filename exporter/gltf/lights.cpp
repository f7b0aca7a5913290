#include "exporter/gltf/lights.h"

#include "base/text.h"
#include "exporter/gltf/conventions.h"
#include "exporter/gltf/losses.h"
#include "shading/layers.h"
#include "shading/light.h"

namespace reimagine::gltf {
namespace {

/// Points spread over the first frame, about as many on each object.
std::vector<Vec3> landmarksOf(const Scene& scene) {
  constexpr std::size_t kObjects = 256, kFaces = 16;
  std::vector<Vec3> points;
  for (std::size_t k = 0; k < scene.objects.size(); k += 1 + scene.objects.size() / kObjects) {
    const Object& object = scene.objects[k];
    const Mesh* mesh = object.mesh();
    if (!object.hasGeometry() || object.lamp || (mesh && mesh->triangles.empty())) continue;
    for (std::size_t face = 0; face < kFaces; ++face) {
      const auto [a, b, c] = mesh ? mesh->corners(face * mesh->triangles.size() / kFaces) : std::array<Vec3, 3>{};
      points.push_back(mesh ? object.motion.point((a + b + c) / 3) : object.position());
    }
  }
  return points;
}

/// The median distance to the landmarks in the light's beam, or to all if it holds none.
float workingDistance(const Light& light, std::span<const Vec3> landmarks) {
  std::vector<float> all, lit;
  for (const Vec3 point : landmarks) {
    const Vec3 offset = point - light.frame.origin;
    if (!(length(offset) > 1e-3F && length(offset) < 1e12F)) continue;
    all.push_back(length(offset));
    if (inBeam(light, light.frame.along(offset))) lit.push_back(length(offset));
  }
  std::vector<float>& distances = lit.empty() ? all : lit;
  std::sort(distances.begin(), distances.end());
  return distances.empty() ? 1 / kMetresPerUnit : distances[distances.size() / 2];
}

/// In lux. Lights add up in display values here and in linear ones there, so this is the linear step from the ambient
/// light to the sum of the two. Chosen: pi lux show a white surface as white, as in web viewers.
Colour illuminance(Colour arriving, Colour ambient) {
  const Colour base = min(saturated(ambient), splat(0.5F));
  return (toLinear(base + min(max(arriving, {}), splat(1e6F))) - toLinear(base)) * kPi;
}

tinygltf::Light lightOf(const Object& object, const Lamp& lamp, Colour ambient, std::span<const Vec3> landmarks,
                        Diagnostics& diagnostics) {
  const auto [frame, size] = object.worldAxes();
  const Light source{lamp, frame, abs(size)};
  const float distance = workingDistance(source, landmarks);
  const Colour lux = illuminance(falloff(source, distance), ambient);
  const bool allRound = lamp.beam == Lamp::Beam::kAllRound, sun = allRound && lamp.parallel;

  tinygltf::Light light;
  light.name = printable(object.name);
  light.type = sun ? "directional" : allRound ? "point" : "spot";
  light.color = numbers(largest(lux) > 0 ? saturated(lux / largest(lux)) : kWhite);
  light.intensity = max(largest(lux), 0) * (sun ? 1 : square(distance * kMetresPerUnit));
  if (!allRound) {
    const float angle = std::atan2(source.size.x, lamp.parallel ? distance : source.size.y);
    light.spot.outerConeAngle = min(max(angle, 1e-3F), 1.57F);
    light.spot.innerConeAngle = 0.95 * light.spot.outerConeAngle;
  }

  if (lamp.beam == Lamp::Beam::kRectangular) lose(diagnostics, object, "beam's corners; it is round");
  if (lamp.parallel && !allRound) lose(diagnostics, object, "parallel beam; a cone stands in");
  if (!placeLayers(object, 1, &source).empty()) lose(diagnostics, object, "light's textures");
  if (smallest(lamp.intensity) < 0) lose(diagnostics, object, "negative light");
  if (sun && lamp.falloff != Lamp::Falloff::kNone) lose(diagnostics, object, "falloff");
  if (!sun) diagnostics.warn("the glTF scene lacks the lights' own falloff; the inverse square stands in");
  return light;
}

/// Later versions of TinyGLTF have a field for a node's light, and drop the extension unless that is set.
void attachLight(Document& document, auto& node, int light) {
  document.extend(node.extensions, "KHR_lights_punctual", {{"light", tinygltf::Value(light)}});
  if constexpr (requires { node.light; }) node.light = light;
}

}  // namespace

void addLights(Document& document, const Timeline& timeline, Diagnostics& diagnostics) {
  const std::vector<Vec3> landmarks = landmarksOf(timeline.first);
  const Colour ambient = timeline.first.environment.ambient;
  for (std::size_t k = 0; k < timeline.tracks.size(); ++k) {
    const std::optional<Object>& object = timeline.tracks[k].lamp;
    if (!object) continue;
    const int light =
        push(document.model.lights, lightOf(*object, object->lamp.value(), ambient, landmarks, diagnostics));
    attachLight(document, document.model.nodes[k], light);
  }
}

}  // namespace reimagine::gltf
