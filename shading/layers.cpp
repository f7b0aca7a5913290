#include "shading/layers.h"

#include "shading/brush.h"

namespace reimagine {
namespace {

void applyAltitude(const BrushMap& map, const Spot& spot, const Affine& fromWorld, float share, Patch& patch) {
  const Vec3 first = perpendicular(patch.normal), second = cross(patch.normal, first);
  const auto rise = [&](Vec3 way) { return way * (map.slope(spot, unit(fromWorld.vector(way))) * share); };
  patch.normal = unit(patch.normal - rise(first) - rise(second));
}

/// The picture is fixed to the world. Chosen: it takes the place of what the surface's reflect colour would have
/// mirrored.
void applyEnvironment(const BrushMap& map, const PlacedLayer& placed, Patch& patch) {
  const Texel seen = map.towards(reflected(patch.view, patch.normal));
  Finish& finish = patch.finish;
  const Colour taken = finish.reflect * (seen.alpha * placed.layer->mixing), left = finish.reflect - taken;
  patch.emitted += taken * seen.colour;
  finish.colour = finish.colour * (kWhite - finish.reflect) / max(kWhite - left, splat(1e-6F));
  finish.reflect = left;
}

/// An attribute that is one number takes the picture's red.
void applyBrush(const Brush& brush, const PlacedLayer& placed, const Spot& spot, bool filtered, Patch& patch) {
  const BrushMap map(brush, *placed.bitmap, placed.layer->size, filtered);
  if (brush.type == MapType::kEnvironment) return applyEnvironment(map, placed, patch);
  const Texel texel = map.at(spot);
  const float share = texel.alpha * placed.layer->mixing, grey = texel.colour.x;
  if (share == 0) return;
  const auto set = [share](auto& attribute, auto value) { attribute = mix(attribute, value, share); };
  Finish& finish = patch.finish;
  switch (brush.type) {
    // clang-format off
    case MapType::kColour: return set(finish.colour, texel.colour);
    case MapType::kReflect: return set(finish.reflect, texel.colour);
    case MapType::kFilter: return set(finish.filter, texel.colour);
    case MapType::kSpecular: return set(finish.specular, texel.colour);
    case MapType::kAmbient: return set(finish.glow, texel.colour);
    case MapType::kHardness: return set(finish.exponent, exponentOf(grey * 255));
    case MapType::kRoughness: return set(finish.roughness, grey);
    case MapType::kShininess: return set(finish.shininess, grey);
    case MapType::kBrightness: return set(finish.brightness, grey);
    case MapType::kIndex: return set(finish.index, 1 + grey * 2.55F);
    case MapType::kFogLength: return set(patch.fogLength, mix(brush.fogLow, brush.fogHigh > 0 || brush.fogLow > 0 ? brush.fogHigh : patch.fogLength, grey));
    case MapType::kAltitude: return applyAltitude(map, spot, placed.fromWorld, share, patch);
    case MapType::kEnvironment: return;
      // clang-format on
  }
}

}  // namespace

std::vector<PlacedLayer> placeLayers(const Object& object, int frame) {
  std::vector<PlacedLayer> placed;
  for (const Layer& layer : object.material.layers) {
    const auto* brush = std::get_if<Brush>(&layer.source);
    placed.push_back({&layer, inverse(layer.frame), inverse(object.motion * layer.frame),
                      brush ? brush->reel->at(brush->heldFrame.value_or(frame)) : nullptr});
  }
  return placed;
}

bool addsFilter(std::span<const Layer> layers) {
  return std::any_of(layers.begin(), layers.end(), [](const Layer& layer) {
    if (const auto* brush = std::get_if<Brush>(&layer.source)) return brush->type == MapType::kFilter;
    return largest(evaluate(std::get<Texture>(layer.source), {}).filter) > 0;
  });
}

void applyLayers(std::span<const PlacedLayer> layers, const Mesh* mesh, bool filtered, Patch& patch) {
  // The beam meets the surface in an ellipse, stretched along the way that the ray goes.
  const Vec3 normal = patch.normal, sideways = cross(normal, patch.view);
  const Vec3 across = length(sideways) > 1e-4F ? unit(sideways) : perpendicular(normal);
  const Vec3 along = cross(across, normal) / max(std::abs(dot(normal, patch.view)), 1e-4F);
  const float width = filtered ? patch.width : 0;

  for (const PlacedLayer& placed : layers) {
    const Layer& layer = *placed.layer;
    if (mesh && layer.faces && (patch.face >= layer.faces->size() || !(*layer.faces)[patch.face])) continue;
    const Affine& to = placed.fromWorld;
    Spot spot{to.point(patch.position), unit(to.vector(normal)), to.vector(across * width), to.vector(along * width)};
    if (mesh && layer.tackedPoints && layer.tackedPoints->size() == mesh->points.size()) {
      const auto corner = [&](int k) { return (*layer.tackedPoints)[mesh->triangles[patch.face][k]]; };
      spot.point = placed.fromRest.point(interpolate(corner(0), corner(1), corner(2), patch.u, patch.v));
    }
    if (const auto* brush = std::get_if<Brush>(&layer.source)) {
      applyBrush(*brush, placed, spot, filtered, patch);
    } else {
      applyCoat(evaluate(std::get<Texture>(layer.source), spot), layer.mixing, patch.finish);
    }
  }
}

}  // namespace reimagine
