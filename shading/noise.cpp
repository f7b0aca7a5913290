#include "shading/noise.h"

namespace reimagine {
namespace {

/// Planes through the origin are common, and noise on a plane of the lattice is plainer than elsewhere.
constexpr Vec3 kOffLattice{0.37F, 0.61F, 0.29F};

/// A value and its gradient.
struct Sloped {
  float value;
  Vec3 slope;
};

/// From `a` to `b` by `t`, whose own gradient is `tSlope`.
constexpr Sloped blended(Sloped a, Sloped b, float t, Vec3 tSlope) {
  return {mix(a.value, b.value, t), mix(a.slope, b.slope, t) + tSlope * (b.value - a.value)};
}

/// Gradient noise about 0. Where only the value is used, the compiler drops the slope.
constexpr Sloped gradientNoise(Vec3 p) {
  using L = LatticePoint;
  const L cell = onLattice(p);
  const Vec3 f = cell.within, t = eased(f), rate = f * (splat(1) - f) * 6;
  const auto corner = [](std::uint32_t key, Vec3 offset) {
    const std::uint32_t h = (key ^ key >> 15) * 0x846CA68BU;
    const auto field = [h](int shift) { return static_cast<float>(static_cast<int>(h << shift)); };
    const Vec3 gradient{field(0), field(7), field(14)};
    return Sloped{dot(gradient, offset), gradient};
  };
  const auto edge = [&](std::uint32_t key, float y, float z) {
    return blended(corner(key, {f.x, y, z}), corner(key + L::kStepX, {f.x - 1, y, z}), t.x, {rate.x, 0, 0});
  };
  const auto face = [&](std::uint32_t key, float z) {
    return blended(edge(key, f.y, z), edge(key + L::kStepY, f.y - 1, z), t.y, {0, rate.y, 0});
  };
  const Sloped sum = blended(face(cell.key, f.z), face(cell.key + L::kStepZ, f.z - 1), t.z, {0, 0, rate.z});
  return {sum.value * 0x1p-31F, sum.slope * 0x1p-31F};
}

/// Calls `add(lane, noise, weight, frequency)` for each octave that some lane can see. The weights keep the spread of
/// the sum the same for any number of octaves.
template <class Add>
void forEachOctave(const Domain& domain, Octaves octaves, Add add) {
  const float count = min(max(octaves.count, 1), Octaves::kMost);
  const float scaleRatio = min(max(octaves.scaleRatio, 0.1F), 10),
              amplitudeRatio = min(max(octaves.amplitudeRatio, 0), 4);
  std::array<float, Octaves::kMost> weights{};
  float power = 0, amplitude = 1;
  for (int k = 0; static_cast<float>(k) < count; ++k, amplitude *= amplitudeRatio) {
    weights[k] = amplitude * saturate(count - static_cast<float>(k));
    power += square(weights[k]);
  }
  float frequency = 1;
  for (int k = 0; static_cast<float>(k) < count; ++k, frequency *= scaleRatio) {
    const auto sharpness = [&](int i) { return saturate(1.5F - 2 * domain.blur[i] * frequency); };
    if (lanesWhere([&](int i) { return sharpness(i) > 0; }) == 0) continue;
    const Vec3 shift = kOffLattice * static_cast<float>(1 + 5 * k);
    const float weight = weights[k] / std::sqrt(power);
    FOR_EACH_LANE (i) add(i, gradientNoise(domain.point[i] * frequency + shift), weight * sharpness(i), frequency);
  }
}

}  // namespace

KERNEL Domain scaled(const Domain& domain, Vec3 by, Vec3 shift) {
  const float most = largest(abs(by));
  return {lanesOf([&](int i) { return domain.point[i] * by + shift; }),
          lanesOf([&](int i) { return domain.blur[i] * most; })};
}

KERNEL Vec3s vectorNoise(const Domain& domain) {
  return lanesOf([&](int i) { return vectorNoise(domain.point[i] + kOffLattice) * domain.sharpness(i); });
}

Domain warped(const Domain& domain, Warp first, Warp second) {
  Domain result = domain;
  Vec3 shift;
  for (const Warp warp : {first, second}) {
    shift += {7, 3, 5};
    if (warp.magnitude == 0 || warp.velocity == 0) continue;
    const Vec3s push = vectorNoise(scaled(domain, splat(warp.velocity), shift));
    result.point = each([&, warp](int i) { return result.point[i] + push[i] * warp.magnitude; });
  }
  return result;
}

KERNEL Floats smoothNoise(const Domain& domain, Octaves octaves) {
  Floats sum = everywhere(0.5F);
  forEachOctave(domain, octaves, [&](int i, Sloped noise, float weight, float) { sum[i] += noise.value * weight; });
  return lanesOf([&](int i) { return saturate(sum[i]); });
}

KERNEL Relief smoothRelief(const Domain& domain, Octaves octaves) {
  Relief sum{everywhere(0.5F), {}};
  forEachOctave(domain, octaves, [&](int i, Sloped noise, float weight, float frequency) {
    sum.height[i] += noise.value * weight;
    sum.slope.set(i, sum.slope[i] + noise.slope * (weight * frequency));
  });
  FOR_EACH_LANE (i) sum.height[i] = saturate(sum.height[i]);
  return sum;
}

KERNEL Cells cellNoise(const Domain& domain, float jitter, float kept) {
  using L = LatticePoint;
  jitter = saturate(jitter);
  const int keptBelow = static_cast<int>(saturate(kept) * 256);
  const Uints home = lanesOf([&](int i) { return onLattice(domain.point[i]).key; });
  const Vec3s place = lanesOf([&](int i) { return fractionOf(domain.point[i]) - splat((1 - jitter) / 2); });
  Cells cells{everywhere(kInfinity), everywhere(kInfinity), {}, {}};
  for (int k = 0; k < 27; ++k) {
    const int x = k % 3 - 1, y = k / 3 % 3 - 1, z = k / 9 - 1;
    const std::uint32_t step = x * L::kStepX + y * L::kStepY + z * L::kStepZ;
    const Vec3 corner{static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)};
    FOR_EACH_LANE (i) {
      const std::uint32_t seed = hash(home[i] + step);
      const Vec3 offset = place[i] - corner - splitHash(seed) * jitter;
      const bool isKept = static_cast<int>((seed ^ seed >> 8) & 255) < keptBelow;
      const float squared = dot(offset, offset) + select(isKept, 0.0F, 16.0F), before = cells.nearest[i];
      cells.second[i] = min(cells.second[i], max(squared, before));
      cells.nearest[i] = min(squared, before);
      cells.offset.set(i, select(squared < before, offset, cells.offset[i]));
      cells.seed[i] = select(squared < before, seed, cells.seed[i]);
    }
  }
  FOR_EACH_LANE (i) {
    cells.nearest[i] = std::sqrt(cells.nearest[i]);
    cells.second[i] = std::sqrt(cells.second[i]);
  }
  return cells;
}

}  // namespace reimagine
