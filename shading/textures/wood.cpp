// Wood: rings of grain. Their axis (Z), their profile and the noise that bends them are chosen.
//   0-2 grain colour   3 ring spacing   4 exponent   5 variation   6 seed
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// Smooth noise from -1 to 1, with a random value at each whole point.
constexpr float ringNoise(Vec3 p, std::uint32_t seed) {
  const Vec3 t = eased(fractionOf(p));
  const std::uint32_t x = floorToInt(p.x), y = floorToInt(p.y), z = floorToInt(p.z);
  const auto corner = [](std::uint32_t key) { return 2 * randomUnit(key, 0) - 1; };
  const auto edge = [&](std::uint32_t key) { return mix(corner(hash(key, z)), corner(hash(key, z + 1)), t.z); };
  const auto face = [&](std::uint32_t key) { return mix(edge(hash(key, y)), edge(hash(key, y + 1)), t.y); };
  return mix(face(hash(seed, x)), face(hash(seed, x + 1)), t.x);
}

}  // namespace

void wood(const Slots& slots, Canvas& canvas) {
  const float spacing = slots[3], exponent = max(slots[4], 0), variation = slots[5];
  const auto seed = static_cast<std::uint32_t>(static_cast<int>(tamed(slots[6])));
  if (!(spacing > 0)) return;
  // The mean over a ring, which is also a line's width.
  const float afar = min(1 / std::sqrt(kPi * (exponent + 0.25F)), 1);
  canvas.cover({slots.triple(0)}, each([&](int i) {
                 const Vec3 q = canvas.point[i] / spacing, width = canvas.width(i) / spacing;
                 const float ring = length(q * kInXY) + variation * ringNoise(q * Vec3{0.6F, 0.6F, 0.15F}, seed);
                 return mix(powerOf(0.5F + 0.5F * cosTurns(ring), exponent), afar,
                            saturate(max(width.x, width.y) / afar - 0.5F));
               }));
}

}  // namespace reimagine::textures
