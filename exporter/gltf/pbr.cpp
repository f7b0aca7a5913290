#include "exporter/gltf/pbr.h"

#include "exporter/gltf/conventions.h"
#include "shading/surface.h"

namespace reimagine::gltf {
namespace {

/// glTF blurs mirrors and lenses along with highlights. This leaves the first sharp, and the second large enough to
/// see.
constexpr float kPolished = 0.12F;

/// Phong's exponent E is about Blinn's 4 E, whose lobe is as wide as GGX's at alpha = sqrt(2 / (4 E + 2)).
float roughnessOfHighlight(float exponent) { return std::sqrt(std::sqrt(1 / (2 * max(exponent, 0) + 1))); }

}  // namespace

/// glTF has one colour, which it shares out among diffuse light, a mirror and a lens. So the three colours are added,
/// and their strengths set the shares.
Pbr pbrOf(const Finish& finish) {
  const Colour own = saturated(respond(finish, 1, 1).own), mirror = saturated(finish.reflect);
  const Colour through = saturated(transmission(finish));
  const float brightness = saturate(finish.brightness);
  const bool plain = largest(mirror + through) == 0 && !hasCoat(finish);
  if (plain && brightness == 1) return {.base = own, .emissive{}, .specular{}, .unlit = true};

  const Colour diffuse = own * (1 - brightness);
  const float dielectric = largest(diffuse) + largest(through);
  Pbr pbr;
  pbr.base = saturated(diffuse + mirror + through);
  if (const Colour glow = own * brightness + diffuse * finish.glow; largest(glow) > 0) {
    // Viewers add it to the rest in linear light. This gives the right sum before a white background.
    pbr.emissive = saturated(toDisplay(toLinear(glow + mirror + through) - toLinear(mirror + through)));
  }
  pbr.specular = hasCoat(finish) ? kWhite : saturated(finish.specular * (1 - brightness));
  pbr.metallic = largest(mirror) / max(dielectric + largest(mirror), 1e-6F);
  pbr.transmission = largest(through) / max(dielectric, 1e-6F);
  const float polish = hasCoat(finish) ? 1 : saturate(4 * largest(mirror + through));
  const float dull = pbr.specular == Colour{} ? 1 : roughnessOfHighlight(finish.exponent);
  pbr.roughness = saturate(max(mix(dull, min(dull, kPolished), polish), finish.roughness));
  pbr.index = min(max(finish.index, 1), 4);
  return pbr;
}

}  // namespace reimagine::gltf
