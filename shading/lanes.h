// Shading and tracing work on packets of 16 rays, stored as structures of arrays.
//
// A kernel is an ordinary loop over the lanes that calls shading's functions of plain values. The compiler turns the
// loop into vector code, once for each instruction set, and the loader picks the best at start-up. So there is one
// shading implementation, and no intrinsics. To stay vectorised, a loop's body must choose with `select`
// rather than `if` or `?:`, and use only 32-bit types.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <string_view>
#include <type_traits>

#include "model/vec3.h"

// NOLINTBEGIN(bugprone-macro-parentheses)
#if defined(__clang__)
#define FOR_LANES_BELOW(i, count) for (int i = 0; i < (count); ++i)
#else
#define FOR_LANES_BELOW(i, count) _Pragma("GCC ivdep") _Pragma("GCC unroll 1") for (int i = 0; i < (count); ++i)
#endif
#define FOR_EACH_LANE(i) FOR_LANES_BELOW (i, kLanes)
// NOLINTEND(bugprone-macro-parentheses)

#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__)
#define REIMAGINE_CLONED_KERNELS
#define KERNEL __attribute__((flatten, target_clones("avx512f", "avx2", "default")))
#else
#define KERNEL
#endif

/// Keeps rarely used, ray-by-ray code out of the kernels that call it.
#define OUT_OF_LINE __attribute__((noinline))

namespace reimagine {

inline constexpr int kLanes = 16;

/// GCC does not honour a greater alignment for a value that is returned, so only packets start on a cache line.
template <class T>
struct alignas(16) Lanes {
  T lane[kLanes];

  T& operator[](int i) { return lane[i]; }
  T operator[](int i) const { return lane[i]; }
  void set(int i, T value) { lane[i] = value; }
};

using Floats = Lanes<float>;
using Uints = Lanes<std::uint32_t>;

struct Vec2s {
  Floats x, y;

  Vec2 operator[](int i) const { return {x[i], y[i]}; }
  void set(int i, Vec2 v) {
    x[i] = v.x;
    y[i] = v.y;
  }
};

struct Vec3s {
  Floats x, y, z;

  Vec3 operator[](int i) const { return {x[i], y[i], z[i]}; }
  void set(int i, Vec3 v) {
    x[i] = v.x;
    y[i] = v.y;
    z[i] = v.z;
  }
};

template <class T>
using LanesOf =
    std::conditional_t<std::is_same_v<T, Vec3>, Vec3s, std::conditional_t<std::is_same_v<T, Vec2>, Vec2s, Lanes<T>>>;

/// `formula(i)` for each lane, inside a kernel.
template <class Formula>
auto lanesOf(Formula formula) {
  LanesOf<decltype(formula(0))> result;
  FOR_EACH_LANE (i) result.set(i, formula(i));
  return result;
}

/// The same as a small kernel of its own, for code that is not one.
template <class Formula>
KERNEL LanesOf<std::invoke_result_t<Formula, int>> each(Formula formula) {
  return lanesOf(formula);
}

/// `value` in every lane.
template <class T>
LanesOf<T> everywhere(T value) {
  return lanesOf([value](int) { return value; });
}

/// A set of lanes, one bit each.
using Mask = std::uint32_t;

inline constexpr Mask kAllLanes = (1U << kLanes) - 1;
inline constexpr Uints kLaneBit{{1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768}};

inline bool has(Mask mask, int i) { return (mask & kLaneBit[i]) != 0; }
inline int firstLane(Mask mask) { return std::countr_zero(mask); }

template <class Test>
Mask lanesWhere(Test test) {
  Mask mask = 0;
  FOR_EACH_LANE (i) mask |= select(test(i), kLaneBit[i], 0U);
  return mask;
}

/// Combines all lanes with `pick`, such as `max`, by halves. The compiler would not vectorise a plain loop of floats.
template <class Pick>
float fold(const Floats& values, Pick pick) {
  using Four = float __attribute__((vector_size(16)));
  const auto [a, b, c, d] = std::bit_cast<std::array<Four, 4>>(values);
  const Four four = pick(pick(a, b), pick(c, d));
  const Four two = pick(four, Four{four[2], four[3], four[0], four[1]});
  return pick(two[0], two[1]);
}

/// The greatest value in the lanes of `mask`, or minus infinity.
inline float greatest(const Floats& values, Mask mask) {
  return fold(lanesOf([&](int i) { return select(has(mask, i), values[i], -kInfinity); }),
              [](auto a, auto b) { return a > b ? a : b; });
}

/// The least, or infinity.
inline float least(const Floats& values, Mask mask) {
  return fold(lanesOf([&](int i) { return select(has(mask, i), values[i], kInfinity); }),
              [](auto a, auto b) { return a < b ? a : b; });
}

/// Visits the lanes of `mask` one by one, for work that cannot be vectorised.
template <class Visit>
void forLanes(Mask mask, Visit visit) {
  for (; mask != 0; mask &= mask - 1) visit(firstLane(mask));
}

/// Splits `mask` into the sets of lanes that have the same key. A packet usually has one such set, or a few.
template <class Visit>
void forEachGroup(const Uints& keys, Mask mask, Visit visit) {
  while (mask != 0) {
    const std::uint32_t key = keys[firstLane(mask)];
    const Mask group = mask & lanesWhere([&](int i) { return keys[i] == key; });
    visit(key, group);
    mask &= ~group;
  }
}

/// The vector instructions that the kernels use on this processor.
std::string_view kernelInstructions();

}  // namespace reimagine
