// A TMD names no textures: its polygons point into video memory, which the TIM files around it fill.
#pragma once

#include "image/codecs/tim.h"
#include "loader/library.h"

namespace reimagine::playstation {

class VideoMemory {
 public:
  static constexpr int kPageSide = 256;

  /// Reads nothing until a page is asked for. Then it reads every TIM beside the model and under the asset folders.
  VideoMemory(const Source& model, Library& library) : model_(model), library_(library) {}

  /// The page of a polygon with these TSB and CBA words. Null, with a warning, if no TIM supplies `texel` or the
  /// palette.
  BitmapPtr page(unsigned tsb, unsigned cba, Vec2 texel);

 private:
  struct Candidate {
    Tim tim;
    std::size_t likeness;  ///< of its file's name to the model's
    Path file;
  };
  struct Page {
    BitmapPtr bitmap;
    std::vector<bool> supplied;
  };

  void findTims();
  Page decodePage(unsigned tsb, unsigned cba) const;

  const Source& model_;
  Library& library_;
  bool searched_ = false;
  std::vector<Candidate> candidates_;
  std::map<std::pair<unsigned, unsigned>, Page> pages_;
};

}  // namespace reimagine::playstation
