#include "exporter/gltf/losses.h"

#include "shading/sky.h"

namespace reimagine::gltf {

void warnOfSetting(const Scene& scene, Diagnostics& diagnostics) {
  const Environment& e = scene.environment;
  const auto check = [&](bool present, std::string_view what) {
    if (present) diagnostics.warn("the glTF scene lacks {}", what);
  };
  check(largest(e.ambient + e.sky.horizon + e.sky.zenith + e.sky.nadir) > 0,
        "the ambient light and the sky's colours; a viewer's own surroundings stand in");
  check(e.fade.has_value(), "the fade");
  check(e.fog.has_value(), "the global fog");
  check(e.sky.genlock, "the genlock sky");
  check(isDecorated(e.sky), "the stars, backdrop and global brush");
  check(scene.camera.value().aperture > 0, "the depth of field");
  check(!scene.globalEffects.empty(), "the global effects");
}

void warnOfSurface(const Object& object, bool animated, Diagnostics& diagnostics) {
  const Material& material = object.material;
  const auto check = [&](bool present, std::string_view what) {
    if (present) lose(diagnostics, object, what);
  };
  check(material.genlock, "genlock");
  for (const Layer& layer : material.layers) {
    const auto* brush = std::get_if<Brush>(&layer.source);
    check(layer.onLight, "light texture");
    if (!brush) continue;
    check(brush->type == MapType::kEnvironment, "environment brush");
    check(animated && !brush->heldFrame && brush->reel->pictures.size() > 1, "brush sequence; one picture stands in");
  }
}

}  // namespace reimagine::gltf
