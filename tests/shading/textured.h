// Runs textures over points, without a file or a ray. The bare surface is grey 100, faces +Z, and has a fog length of
// 10.
#pragma once

#include <functional>

#include "model/hash.h"
#include "shading/layers.h"
#include "tests/support/sandbox.h"

namespace reimagine::test {

inline const Near kBare{100}, kPureRed{255, 0, 0}, kPureGreen{0, 255, 0}, kPureBlue{0, 0, 255};
inline const Near kSolid{0}, kClear{255}, kLevel{0, 0, 1, 1e-4F};

inline Rgba8 colourOf(const Patch& patch) { return toRgba8(patch.finish.colour); }
inline Rgba8 reflectOf(const Patch& patch) { return toRgba8(patch.finish.reflect); }
inline Rgba8 filterOf(const Patch& patch) { return toRgba8(patch.finish.filter); }

using PatchTest = std::function<bool(const Patch&)>;

inline PatchTest coloured(Near colour) {
  return [colour](const Patch& patch) { return colourOf(patch) == colour; };
}
inline bool isTilted(const Patch& patch) { return !(patch.normal == kLevel); }
/// Whether it is some blend of pure red and pure blue.
inline bool isRedToBlue(const Patch& patch) {
  const Rgba8 c = colourOf(patch);
  return c.g == 0 && std::abs(c.r + c.b - 255) <= 1;
}

class Textured {
 public:
  Textured(Pattern pattern, const std::vector<float>& slots = {}, Vec3 size = splat(32)) { then(pattern, slots, size); }

  /// Adds a layer on top.
  Textured& then(Pattern pattern, const std::vector<float>& slots = {}, Vec3 size = splat(32)) {
    Texture texture{pattern};
    std::copy(slots.begin(), slots.end(), texture.parameters.begin());
    object_.material.layers.push_back({.source = texture, .frame = {}, .size = size});
    return *this;
  }

  Patch at(Vec3 point, Vec3 normal = {0, 0, 1}, float width = 0) const {
    Patch patch{.position = point, .normal = normal, .view = {0, 0, -1}, .width = width, .finish = kPlainFinish};
    patch.finish.colour = splat(fromByte(100));
    patch.finish.specular = kWhite;
    patch.fogLength = 10;
    applyLayers(placeLayers(object_, 1), nullptr, true, patch);
    return patch;
  }
  Rgba8 colourAt(Vec3 point) const { return colourOf(at(point)); }
  /// Where the cosine between the normal and the ray is `cosine`.
  Patch facing(float cosine) const { return at({}, {std::sqrt(1 - square(cosine)), 0, cosine}); }

  /// The share that passes, of 1000 points scattered within `reach` of `centre`.
  double share(const PatchTest& test, Vec3 reach = splat(500), Vec3 centre = {}) const {
    int passed = 0;
    for (std::uint32_t k = 0; k < 1000; ++k) passed += test(at(centre + randomInCube(k) * reach)) ? 1 : 0;
    return passed / 1000.0;
  }
  /// How much the colour and the normal change over `step`, on average.
  float change(Vec3 step) const {
    float sum = 0;
    for (std::uint32_t k = 0; k < 300; ++k) {
      const Patch a = at(randomInCube(k) * 200), b = at(a.position + step);
      sum += length(a.finish.colour - b.finish.colour) + length(a.normal - b.normal);
    }
    return sum / 300;
  }

  /// The tint at `point`, as the layers of a light at the origin. Its beam is 20 wide and 40 high at y = 100.
  Rgba8 tintAt(Vec3 point, Lamp::Beam beam = Lamp::Beam::kRectangular) const {
    Object lamp = object_;
    for (Layer& layer : lamp.material.layers) layer.onLight = true;
    const Light light{{.beam = beam}, {}, {10, 100, 20}};
    return toRgba8(lightTint(placeLayers(lamp, 1, &light), everywhere(point), everywhere(-unit(point)))[0]);
  }

 private:
  Object object_;
};

}  // namespace reimagine::test
