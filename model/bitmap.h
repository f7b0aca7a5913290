// A picture as a scene uses it: a brush, a stencil or a texture page.
#pragma once

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

#include "model/colour.h"

namespace reimagine {

struct Bitmap {
  struct Level {
    int width = 0, height = 0;
    std::vector<Rgba8> texels;  ///< top row first

    Rgba8 at(int x, int y) const { return texels[static_cast<std::size_t>(y) * width + x]; }
    /// The texel that holds `uv`, where (0, 0) is the top left corner and (1, 1) the bottom right.
    Rgba8 nearest(Vec2 uv) const {
      return at(std::min(static_cast<int>(saturate(uv.x) * width), width - 1),
                std::min(static_cast<int>(saturate(uv.y) * height), height - 1));
    }
  };

  /// The picture, then for a brush ever smaller copies. Alpha 0 marks colour zero, or a hole.
  std::vector<Level> levels;

  const Level& full() const { return levels.front(); }
};

using BitmapPtr = std::shared_ptr<const Bitmap>;

/// `full` and its halvings down to one texel.
BitmapPtr withHalvings(Bitmap::Level full);

/// A still picture, or a numbered sequence that repeats.
struct Reel {
  std::vector<BitmapPtr> pictures;
  std::string name{};  ///< of its file, in lower case, without folders or a picture's number

  /// Null if there is no picture. Frames count from 1.
  const Bitmap* at(int frame) const {
    return pictures.empty() ? nullptr : pictures[std::max(frame - 1, 0) % pictures.size()].get();
  }
};

using ReelPtr = std::shared_ptr<const Reel>;

}  // namespace reimagine
