#include "exporter/pov_surfaces.h"

#include "base/text.h"
#include "shading/layers.h"
#include "shading/surface.h"
#include "shading/textures/texture.h"

namespace reimagine::pov {
namespace {

bool isGrey(Colour c) { return largest(c) == smallest(c); }

}  // namespace

std::string vector(Vec3 v) { return fmt::format("<{},{},{}>", v.x, v.y, v.z); }

std::string matrix(const Affine& m) {
  const auto column = [](Vec3 v) { return fmt::format("{},{},{}", v.x, v.y, v.z); };
  return fmt::format("matrix <{}, {}, {}, {}>", column(m.x), column(m.y), column(m.z), column(m.origin));
}

void SurfaceWriter::lose(std::string_view what) const {
  diagnostics_.warn("\"{}\": POV-Ray's scene lacks its {}", object_.name, what);
}

/// POV-Ray dims a pigment by its transmit value by itself, so only the dimming by reflect is done here.
std::string SurfaceWriter::plain(const Finish& f) const {
  const Colour through = transmission(f);
  if (!isGrey(through)) lose("filter's tint; it has the mean of the three channels");
  if (!isGrey(f.specular)) lose("highlight's tint; it has the mean of the three channels");
  if (hasCoat(f)) lose("glossy or shiny coat");
  if (f.roughness > 0) lose("roughness");
  const Colour colour = f.colour * (kWhite - f.reflect) * (f.gloss > 0 ? f.filter : kWhite);
  return fmt::format(
      "texture {{ pigment {{ rgb {} transmit {} }} finish {{ ambient {} diffuse {} emission {} reflection rgb {} phong "
      "{} phong_size {} }} }}",
      vector(colour), mean(through), 1 - f.brightness, 1 - f.brightness, f.brightness, vector(f.reflect),
      mean(f.specular) * (1 - f.brightness), f.exponent);
}

std::string SurfaceWriter::texture(const Finish& finish) const {
  std::string text = plain(finish);
  for (const Layer& layer : object_.material.layers) {
    const auto* pattern = std::get_if<Texture>(&layer.source);
    const bool carried = pattern && pattern->pattern == Pattern::checks && pattern->parameters[0] > 0 && !layer.faces &&
                         !layer.tackedPoints;
    if (!carried || &layer != &object_.material.layers.front()) {
      lose(pattern ? fmt::format("{} texture", foldCase(nameOf(pattern->pattern))) : "brushes");
      continue;
    }
    const float size = pattern->parameters[0];
    Patch odd{.position = Vec3{1.5F, 0.5F, 0.5F} * size, .normal = {}, .view = {}, .finish = finish};
    applyLayers(std::array{PlacedLayer{&layer, {}, {}}}, nullptr, false, odd);
    const Affine cubes = layer.frame * scaling(splat(size)) * translation(splat(-2 * textures::kNudge));
    text = fmt::format("texture {{ checker {} {} {} }}", text, plain(odd.finish), matrix(cubes));
  }
  return text;
}

}  // namespace reimagine::pov
