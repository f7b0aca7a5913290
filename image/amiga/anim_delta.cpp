#include "image/amiga/anim_delta.h"

#include <array>

#include "files/byte_writer.h"

namespace reimagine {
namespace {

constexpr int kDeltaPointers = 16, kDeltaPlanes = 8;

std::string_view nameOfOperation(int operation) {
  constexpr std::array kNames{"a whole picture", "XOR", "long delta", "short delta", "general delta", "", "stereo"};
  if (operation == 'J') return "Eric Graham's ANIM J";
  if (operation == 'd' || operation == 'e') return "Scala's ANIM32 or ANIM16";
  if (operation == 'l') return "Eric Graham's ANIM l";
  return operation < std::ssize(kNames) ? kNames[operation] : "unknown";
}

/// The bytes of a column that runs go down, in one plane.
struct DeltaColumn {
  int plane;
  std::size_t start, unit;
};

/// A count of runs, each a skip, a repeat or a literal. `codes` and `data` are one reader, except in operation 7.
void applyColumn(ByteReader& codes, ByteReader& data, DeltaCoding coding, DeltaColumn column, Bitplanes& planes) {
  const std::size_t codeBytes = coding.operation == 8 ? column.unit : 1, rows = planes.rows;
  const std::size_t literalFlag = std::size_t{1} << (8 * codeBytes - 1);
  const std::size_t across = std::min(column.unit, planes.lineBytes() - column.start);
  const auto code = [&]() -> std::size_t {
    return codeBytes == 1 ? codes.u8() : codeBytes == 2 ? codes.u16() : codes.u32();
  };
  std::size_t y = 0;
  for (std::size_t runs = code(); runs > 0; --runs) {
    const std::size_t first = code();
    const bool repeats = first == 0;
    const std::size_t count = repeats ? code() : first & (literalFlag - 1);
    if (repeats || first >= literalFlag) {
      const ByteSpan values = data.bytes(repeats ? column.unit : count * column.unit);
      for (std::size_t k = 0; k < count && y + k < rows; ++k) {
        std::uint8_t* to = &planes.line(static_cast<int>(y + k), column.plane)[column.start];
        const std::uint8_t* from = &values[repeats ? 0 : k * column.unit];
        for (std::size_t b = 0; b < across; ++b) to[b] = coding.toggles ? to[b] ^ from[b] : from[b];
      }
    }
    y += count;
  }
}

/// Returns the number of runs. Unless `thrifty`, all are literal, which takes the fewest.
std::size_t writeColumnRuns(ByteSpan before, ByteSpan after, bool thrifty, ByteWriter& out) {
  constexpr std::size_t kLongest = 127, kShortestSkip = 3, kShortestRepeat = 5;
  std::size_t end = after.size(), runs = 0;
  while (end > 0 && before[end - 1] == after[end - 1]) --end;
  const auto stretch = [&](std::size_t y, std::size_t most, auto holds) {
    std::size_t length = 0;
    while (thrifty && length < most && y + length < end && holds(y + length)) ++length;
    return length;
  };
  const auto skipAt = [&](std::size_t y) {
    return stretch(y, kLongest, [&](std::size_t k) { return after[k] == before[k]; });
  };
  const auto repeatAt = [&](std::size_t y) {
    return stretch(y, 255, [&](std::size_t k) { return after[k] == after[y]; });
  };
  for (std::size_t y = 0, length = 0; y < end; y += length, ++runs) {
    if (length = skipAt(y); length > 0) {
      out.u8(length);
    } else if (length = repeatAt(y); length >= kShortestRepeat) {
      out.u8(0).u8(length).u8(after[y]);
    } else {
      length = 1;
      while (length < std::min(kLongest, end - y) && skipAt(y + length) < kShortestSkip &&
             repeatAt(y + length) < kShortestRepeat)
        ++length;
      out.u8(0x80 | length).add(after.subspan(y, length));
    }
  }
  return runs;
}

/// Nothing if the plane is unchanged.
Bytes makePlaneDelta(const Bitplanes& before, const Bitplanes& after, int plane) {
  ByteWriter out;
  Bytes from(after.rows), to(after.rows);
  for (std::size_t x = 0; x < after.lineBytes(); ++x) {
    for (int y = 0; y < after.rows; ++y) {
      from[y] = before.line(y, plane)[x];
      to[y] = after.line(y, plane)[x];
    }
    ByteWriter column;
    std::size_t runs = writeColumnRuns(from, to, true, column);
    if (runs > 255) {
      column = ByteWriter();
      runs = writeColumnRuns(from, to, false, column);
    }
    out.u8(runs).add(column.bytes());
  }
  return out.bytes().size() == after.lineBytes() ? Bytes() : out.release();
}

}  // namespace

void applyDelta(const ByteReader& delta, DeltaCoding coding, Bitplanes& planes, int count) {
  const int operation = coding.operation;
  if (operation != 5 && operation != 7 && operation != 8) {
    fail("{}: ANIM operation {} ({}) is not read, only 5, 7 and 8", delta.file(), operation,
         nameOfOperation(operation));
  }
  if (count > kDeltaPlanes) fail("{}: ANIM with {} planes is not read, only up to 8", delta.file(), count);
  const auto pointer = [&](int slot) {
    ByteReader table = delta, target = delta;
    table.skip(4 * slot);
    target.skip(table.u32());
    return target;
  };
  const std::size_t unit = operation == 5 ? 1 : coding.longWords ? 4 : 2;
  for (int plane = 0; plane < count; ++plane) {
    ByteReader codes = pointer(plane);
    if (codes.offset() == delta.offset()) continue;  // unchanged
    ByteReader data = operation == 7 ? pointer(kDeltaPlanes + plane) : codes;
    for (std::size_t x = 0; x < planes.lineBytes(); x += unit) {
      // Where a line ends in half a long word, operation 8 has a column of words, and 7 leaves half its data unused.
      const DeltaColumn column{plane, x, operation == 8 ? std::min(unit, planes.lineBytes() - x) : unit};
      applyColumn(codes, operation == 7 ? data : codes, coding, column, planes);
    }
  }
}

Bytes makeDelta(const Bitplanes& before, const Bitplanes& after) {
  ByteWriter pointers, runs;
  for (int plane = 0; plane < kDeltaPointers; ++plane) {
    const Bytes changes = plane < after.count ? makePlaneDelta(before, after, plane) : Bytes();
    pointers.u32(changes.empty() ? 0 : 4 * kDeltaPointers + runs.bytes().size());
    runs.add(changes);
  }
  if (runs.bytes().size() % 2 != 0) runs.u8(0);  // some players do not step over a pad byte
  return pointers.add(runs.bytes()).release();
}

}  // namespace reimagine
