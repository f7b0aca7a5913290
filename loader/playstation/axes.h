// The PlayStation's axes and numbers.
#pragma once

#include "files/byte_reader.h"
#include "model/affine.h"

namespace reimagine::playstation {

/// Its X is right, Y down and Z away, so (x, y, z) is world (x, z, -y).
inline constexpr Affine kToWorld{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}};

/// Scales, matrix entries and normals count in 4096ths, and angles in 4096ths of a degree.
inline constexpr float kOne = 4096;

inline Vec3 readShorts(ByteReader& in) {
  return {static_cast<float>(in.i16()), static_cast<float>(in.i16()), static_cast<float>(in.i16())};
}
inline Vec3 readLongs(ByteReader& in) {
  return {static_cast<float>(in.i32()), static_cast<float>(in.i32()), static_cast<float>(in.i32())};
}

}  // namespace reimagine::playstation
