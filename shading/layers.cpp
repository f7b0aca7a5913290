#include "shading/layers.h"

#include "shading/brush.h"
#include "shading/textures/texture.h"

namespace reimagine {
namespace {

constexpr Floats kNoWidth{};
constexpr Uints kNoFace{};

void applyTexture(const Texture& texture, Canvas& canvas) {
#define REIMAGINE_ROW(function, ...) textures::function,
  static constexpr std::array kByPattern{REIMAGINE_TEXTURES(REIMAGINE_ROW)};
#undef REIMAGINE_ROW
  kByPattern[static_cast<std::size_t>(texture.pattern)](textures::Slots(texture), canvas);
}

Mask lanesOnFaces(const std::vector<bool>& faces, Mask mask, const Sight& sight) {
  Mask covered = 0;
  forLanes(mask, [&](int i) { covered |= sight.face[i] < faces.size() && faces[sight.face[i]] ? kLaneBit[i] : 0; });
  return covered;
}

/// Moves the canvas's points to where their faces were when the layer was tacked on.
void followTack(const PlacedLayer& placed, const Mesh& mesh, const Sight& sight, Canvas& canvas) {
  forLanes(canvas.lanes(), [&](int i) {
    const auto corner = [&](int k) { return (*placed.layer->tackedPoints)[mesh.triangles[sight.face[i]][k]]; };
    canvas.point.set(i, placed.fromRest.point(interpolate(corner(0), corner(1), corner(2), sight.u[i], sight.v[i])));
  });
}

}  // namespace

std::vector<PlacedLayer> placeLayers(const Object& object, int frame, const Light* light) {
  std::vector<PlacedLayer> placed;
  for (const Layer& layer : object.material.layers) {
    if (layer.onLight != (light != nullptr)) continue;
    const auto* brush = std::get_if<Brush>(&layer.source);
    placed.push_back({&layer, inverse(layer.frame), inverse(object.motion * layer.frame),
                      brush ? brush->reel->at(brush->heldFrame.value_or(frame)) : nullptr, light});
  }
  return placed;
}

bool addsFilter(std::span<const PlacedLayer> layers) {
  return std::any_of(layers.begin(), layers.end(), [](const PlacedLayer& placed) {
    if (const auto* brush = std::get_if<Brush>(&placed.layer->source)) return brush->type == MapType::kFilter;
    // A texture makes the same strokes wherever it is, so a trial tells.
    Patches patches{};
    Vec3s spare{};
    Canvas canvas(placed, 0, {patches.normal, kNoWidth, kNoFace, kNoWidth, kNoWidth}, patches, spare);
    applyTexture(std::get<Texture>(placed.layer->source), canvas);
    return canvas.touchedFilter();
  });
}

void applyLayers(std::span<const PlacedLayer> layers, const Mesh* mesh, bool filtered, Mask mask, const Sight& sight,
                 Patches& patches) {
  const Sight seen{sight.direction, filtered ? sight.width : kNoWidth, sight.face, sight.u, sight.v};
  Vec3s spare = patches.finish.colour;
  for (const PlacedLayer& placed : layers) {
    const Layer& layer = *placed.layer;
    const Mask covered = mesh && layer.faces ? lanesOnFaces(*layer.faces, mask, sight) : mask;
    if (covered == 0) continue;
    Canvas canvas(placed, covered, seen, patches, spare);
    if (mesh && layer.tackedPoints && layer.tackedPoints->size() == mesh->points.size())
      followTack(placed, *mesh, sight, canvas);
    if (const auto* texture = std::get_if<Texture>(&layer.source)) {
      applyTexture(*texture, canvas);
    } else {
      applyBrush(std::get<Brush>(layer.source), *placed.bitmap, filtered, sight.direction, canvas);
    }
  }
}

void applyLayers(std::span<const PlacedLayer> layers, const Mesh* mesh, bool filtered, Patch& patch) {
  Patches patches{
      everywhere(patch.position), everywhere(patch.normal), {}, everywhere(patch.fogLength), everywhere(patch.emitted)};
  patches.finish.set(0, patch.finish);
  applyLayers(layers, mesh, filtered, 1,
              {everywhere(patch.view), everywhere(patch.width), everywhere(patch.face), everywhere(patch.u),
               everywhere(patch.v)},
              patches);
  patch.normal = patches.normal[0];
  patch.finish = patches.finish[0];
  patch.fogLength = patches.fogLength[0];
  patch.emitted = patches.emitted[0];
}

Vec3s lightTint(std::span<const PlacedLayer> layers, const Vec3s& positions, const Vec3s& towards) {
  Patches patches{positions, towards, {}, {}, {}};
  patches.finish.colour = everywhere(kWhite);
  applyLayers(layers, nullptr, false, kAllLanes, {towards, kNoWidth, kNoFace, kNoWidth, kNoWidth}, patches);
  return patches.finish.colour;
}

}  // namespace reimagine
