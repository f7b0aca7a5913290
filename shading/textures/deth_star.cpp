// DethStar: hull plates of uneven sizes, with bevelled edges and stains.
//   0-2 X, Y and Z size   3-5 eccentricity: how uneven they are   6 bevel width   7 bump   8-10 bevel colour
//   11 bevel reflect   12 bevel filter   13 dirt   14 rust
#include "shading/textures/texture.h"

namespace reimagine::textures {
namespace {

/// Cuts each piece, known by its seed, at planes that stray from the whole numbers. Gives the new pieces seeds, and
/// returns how far `x` lies past the nearest cut.
Floats cutPlates(const Floats& x, float eccentricity, Uints& seeds) {
  const float stray = saturate(eccentricity / 2);
  const Floats past = each([&](int i) {
    const auto from = [&](float plane) {
      return x[i] - plane - (randomUnit(seeds[i], floorToInt(plane)) - 0.5F) * stray;
    };
    const float low = from(floorOf(x[i])), high = from(floorOf(x[i]) + 1);
    return select(std::abs(low) < std::abs(high), low, high);
  });
  seeds =
      each([&](int i) { return hash(seeds[i] + 1, floorToInt(x[i] - past[i] + select(past[i] < 0, -0.5F, 0.5F))); });
  return past;
}

}  // namespace

void dethStar(const Slots& slots, Canvas& canvas) {
  const float halfBevel = saturate(slots[6]) / 2, bump = slots[7], dirt = slots[13], rust = slots[14];
  const Domain q = canvas.domain(slots.three(0));
  Uints seeds{};
  Vec3s past;
  past.z = cutPlates(q.point.z, slots[5], seeds);
  past.y = cutPlates(q.point.y, slots[4], seeds);
  past.x = cutPlates(q.point.x, slots[3], seeds);
  const Vec3s normal = canvas.normal();
  // A cut along the surface would turn whole plates into bevel.
  const Vec3s slope = each([&](int i) {
    const auto side = [&](float x, float facing) {
      const float inside = softStep(halfBevel - std::abs(x), q.blur[i]) - softStep(-halfBevel - std::abs(x), q.blur[i]);
      return std::copysign(select(std::abs(facing) < 0.9F, inside, 0.0F), x);
    };
    return Vec3{side(past.x[i], normal.x[i]), side(past.y[i], normal.y[i]), side(past.z[i], normal.z[i])} *
           q.sharpness(i);
  });
  if (dirt > 0 || rust > 0) {
    const Floats stains = smoothNoise(scaled(q, {1.5F, 1.5F, 0.6F}), {.count = 4, .amplitudeRatio = 0.7F});
    canvas.cover({Colour{}}, product(chance(seeds, 0, q), easing(stains, 0.9F, 0.1F, dirt)));
    canvas.cover({Colour{0.5F, 0.23F, 0.1F}}, easing(stains, 0.52F, 0.85F, rust));
  }
  canvas.cover({slots.triple(8), slots.grey(11), slots.grey(12)},
               each([&](int i) { return largest(abs(slope[i])) + 4 * halfBevel * (1 - q.sharpness(i)); }));
  canvas.bump(slope, bump);
}

}  // namespace reimagine::textures
