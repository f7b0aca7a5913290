// Smooth noise. It has no tables and no branches, so that it vectorises.
#pragma once

#include "model/hash.h"

namespace reimagine {

/// A point's cell in the lattice of whole numbers, and its place in that cell.
struct LatticePoint {
  std::uint32_t key;
  Vec3 within;

  /// The key changes by these from one cell to the next.
  static constexpr std::uint32_t kStepX = 0x8DA6B343U, kStepY = 0xD8163841U, kStepZ = 0xCB1AB31FU;
};

inline LatticePoint onLattice(Vec3 p) {
  const auto below = [](float x) {
    const int toZero = static_cast<int>(x);
    return toZero - static_cast<int>(static_cast<float>(toZero) > x);
  };
  p = min(max(p, splat(-1e9F)), splat(1e9F));  // which also does away with NaN
  const int x = below(p.x), y = below(p.y), z = below(p.z);
  return {x * LatticePoint::kStepX + y * LatticePoint::kStepY + z * LatticePoint::kStepZ,
          p - Vec3{static_cast<float>(x), static_cast<float>(y), static_cast<float>(z)}};
}

/// Three numbers in [0, 1), of ten bits each.
constexpr Vec3 splitHash(std::uint32_t h) {
  const auto field = [h](int shift) { return static_cast<float>(static_cast<int>(h >> shift & 1023)); };
  return Vec3{field(0), field(11), field(22)} * (1.0F / 1024);
}

/// Three unrelated noises from -0.5 to 0.5, whose features are about one unit wide.
inline Vec3 vectorNoise(Vec3 p) {
  using L = LatticePoint;
  const L cell = onLattice(p);
  const Vec3 t = cell.within * cell.within * (splat(3) - cell.within * 2);
  const auto edge = [&](std::uint32_t key) { return mix(splitHash(hash(key)), splitHash(hash(key + L::kStepX)), t.x); };
  const auto face = [&](std::uint32_t key) { return mix(edge(key), edge(key + L::kStepY), t.y); };
  return mix(face(cell.key), face(cell.key + L::kStepZ), t.z) - splat(0.5F);
}

}  // namespace reimagine
