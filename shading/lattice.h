// Random values at the points of the whole-number lattice. No tables and no branches, so that it vectorises.
#pragma once

#include "model/hash.h"
#include "shading/lane_math.h"

namespace reimagine {

/// A point's cell in the lattice, and its place in that cell.
struct LatticePoint {
  std::uint32_t key;
  Vec3 within;

  /// The key changes by these from one cell to the next.
  static constexpr std::uint32_t kStepX = 0x8DA6B343U, kStepY = 0xD8163841U, kStepZ = 0xCB1AB31FU;
};

constexpr LatticePoint onLattice(Vec3 p) {
  using L = LatticePoint;
  return {floorToInt(p.x) * L::kStepX + floorToInt(p.y) * L::kStepY + floorToInt(p.z) * L::kStepZ, fractionOf(p)};
}

/// Three numbers in [0, 1), of ten bits each.
constexpr Vec3 splitHash(std::uint32_t h) {
  const auto field = [h](int shift) { return static_cast<float>(static_cast<int>(h >> shift & 1023)); };
  return Vec3{field(0), field(11), field(22)} * (1.0F / 1024);
}

/// Blends what `valueAt(key)` gives for the eight corners of a cell. `t` is the share of the far corners.
template <class Value>
constexpr auto blendCorners(std::uint32_t key, Vec3 t, Value valueAt) {
  using L = LatticePoint;
  const auto edge = [&](std::uint32_t k) { return mix(valueAt(k), valueAt(k + L::kStepX), t.x); };
  const auto face = [&](std::uint32_t k) { return mix(edge(k), edge(k + L::kStepY), t.y); };
  return mix(face(key), face(key + L::kStepZ), t.z);
}

/// `within` a cell, slowed near its sides.
constexpr Vec3 eased(Vec3 within) { return within * within * (splat(3) - within * 2); }

/// Three unrelated noises from -0.5 to 0.5, whose features are about one unit wide.
constexpr Vec3 vectorNoise(Vec3 p) {
  const LatticePoint cell = onLattice(p);
  return blendCorners(cell.key, eased(cell.within), [](std::uint32_t key) { return splitHash(hash(key)); }) -
         splat(0.5F);
}

}  // namespace reimagine
