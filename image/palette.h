// Brings pictures down to a palette. What a pixel becomes depends only on its colour and its place, so whatever stands
// still in an animation stays still.
#pragma once

#include <atomic>
#include <set>

#include "files/byte_reader.h"
#include "image/picture.h"

namespace reimagine {

/// Counts the colours of any number of pictures, laid over black, in a fixed amount of memory.
class ColourCensus {
 public:
  void add(const Picture& picture);

  /// The colours themselves if there are no more than `most`. Otherwise it is one short, to leave an entry spare, and
  /// has the commonest colours exactly. A rare colour that is unlike the rest gets an entry too.
  std::vector<Rgba8> palette(std::size_t most) const;

 private:
  /// Colours that agree in their upper six bits.
  struct Cell {
    std::uint64_t count = 0;
    std::uint32_t leader = 0;  ///< the colour that has the majority, if any has
    std::int64_t lead = 0;
  };

  void add(Rgba8 colour, std::uint64_t count);

  std::vector<Cell> cells_ = std::vector<Cell>(1 << 18);
  std::set<std::uint32_t> few_;  ///< all colours, until there are more than 256
};

/// Safe to share between threads.
class PaletteMap {
 public:
  explicit PaletteMap(std::vector<Rgba8> colours);

  const std::vector<Rgba8>& colours() const { return colours_; }

  /// An entry for each pixel: its very colour, or else a near one, with a faint ordered dither against banding.
  Bytes entriesOf(const Picture& picture) const;
  Picture mapped(const Picture& picture) const;

 private:
  std::uint8_t nearest(Rgba8 colour) const;

  std::vector<Rgba8> colours_;
  std::vector<std::int16_t> exact_;                         ///< by cell, some entry that lies in it; -1 for none
  mutable std::vector<std::atomic<std::int16_t>> nearest_;  ///< by cell, one more than the entry; 0 until it is needed
};

}  // namespace reimagine
