// Pastella: soft patches of four colours.
//   0 detail size   1 seed   2-4, 5-7, 8-10 and 11-13 colours
// Camo: solid blotches of four colours, over the object's own.
//   0 size   1 seed   2-4, 5-7, 8-10 and 11-13 colours
#include "shading/textures/texture.h"

namespace reimagine::textures {

void pastella(const Slots& slots, Canvas& canvas) {
  const float size = slots[0], seed = slots[1];
  const Domain q = warped(seeded(canvas.domain(splat(size)), seed), {0.8F, 1.3F});
  // Each lattice point has one of the colours. These are the shares of the first three.
  const Vec3s shares = each([&](int i) {
    const LatticePoint cell = onLattice(q.point[i]);
    const Vec3 near = blendCorners(cell.key, eased(cell.within), [](std::uint32_t key) {
      const std::uint32_t which = hash(key) >> 30;
      return Vec3{select(which == 0, 1.0F, 0.0F), select(which == 1, 1.0F, 0.0F), select(which == 2, 1.0F, 0.0F)};
    });
    return mix(splat(0.25F), near, q.sharpness(i));
  });
  const Colour first = slots.triple(2), second = slots.triple(5), third = slots.triple(8), fourth = slots.triple(11);
  const Vec3s& below = canvas.below().finish.colour;
  const Vec3s colour = each([&](int i) {
    const auto shown = [&](Colour triple) { return select(isOn(triple), triple, below[i]); };
    const Vec3 s = shares[i];
    return shown(first) * s.x + shown(second) * s.y + shown(third) * s.z + shown(fourth) * (1 - s.x - s.y - s.z);
  });
  canvas.paint(&Finishes::colour, colour);
}

void camo(const Slots& slots, Canvas& canvas) {
  const float size = slots[0], seed = slots[1];
  const Domain q = canvas.domain(splat(size));
  for (int k = 0; k < 4; ++k) {
    const Colour colour = slots.triple(2 + 3 * k);
    if (!isOn(colour)) continue;
    // Later blotches are sparser, since they hide earlier ones.
    const Floats noise = smoothNoise(seeded(q, seed + static_cast<float>(k)), {.count = 2});
    canvas.cover({colour}, above(noise, 0.52F + 0.04F * static_cast<float>(k), q));
  }
}

}  // namespace reimagine::textures
