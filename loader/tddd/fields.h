// The field types of Impulse's files.
#pragma once

#include "files/iff.h"
#include "model/figure.h"

namespace reimagine::tddd {

/// 16.16 fixed point.
inline float readFract(ByteReader& in) { return static_cast<float>(in.i32()) / 65536; }
inline Vec3 readVector(ByteReader& in) { return {readFract(in), readFract(in), readFract(in)}; }
inline Affine readMatrix(ByteReader& in) { return {readVector(in), readVector(in), readVector(in)}; }
inline Rgba8 readRgb(ByteReader& in) { return {in.u8(), in.u8(), in.u8()}; }
inline std::string readName(ByteReader& in) { return in.text(std::min<std::size_t>(in.left(), 18)); }
/// A length byte, then that many characters.
inline std::string readCountedText(ByteReader& in) { return in.text(in.u8()); }
/// A count or an index: 16 bits in the old chunks, 32 in the `wide` ones.
inline std::uint32_t readNumber(ByteReader& in, bool wide) { return wide ? in.u32() : in.u16(); }

/// A pad byte, then red, green and blue.
inline Colour readColour(ByteReader& in) {
  in.skip(1);
  return toColour(readRgb(in));
}

/// A position and three axes.
inline Affine readFrame(ByteReader& in) {
  const Vec3 position = readVector(in);
  return orthonormalised(movedTo(readMatrix(in), position));
}

/// TFORM: the same, and the sizes.
inline Axes readAxes(ByteReader& in) { return {readFrame(in), readVector(in)}; }
inline constexpr std::size_t kTformSize = 60;

/// Nothing if the story does nothing.
std::optional<Story> readStory(ByteReader& in);
/// SHP2's lamp word; nothing if it is no light.
std::optional<Lamp> decodeLamp(unsigned bits);

/// A count, then that many records of `size` bytes; as many as are really there.
template <class Read>
auto readList(ByteReader& in, bool wide, std::size_t size, Diagnostics& diagnostics, Read read) {
  const std::size_t claimed = readNumber(in, wide);
  std::vector<decltype(read(in))> list(in.available(claimed, size, diagnostics));
  for (auto& entry : list) entry = read(in);
  return list;
}

/// Gives each chunk of `parent` to `read`, which says whether it knew it. Damage costs only the chunk it is in.
template <class Read>
void forEachChunk(ByteReader parent, Diagnostics& diagnostics, Read read) {
  while (auto chunk = iff::nextChunk(parent, diagnostics)) {
    survive(diagnostics, "the rest of that chunk is ignored", [&] {
      if (!read(*chunk) && !iff::isRemark(chunk->id)) {
        diagnostics.warn("{}: chunk {} is not known, and is skipped", parent.file(), chunk->id);
      }
    });
  }
}

}  // namespace reimagine::tddd
