// Puts written files on the disk.
#pragma once

#include <functional>

#include "files/output.h"
#include "image/amiga/ilbm.h"
#include "scenes/src/writers/fields.h"

namespace reimagine::writers {

struct Folder {
  Path root;

  /// Makes any folders on the way. Returns the file's path.
  std::string put(const Path& name, const Data& data) const {
    makeFolder((root / name).parent_path());
    writeFile(root / name, data);
    return root / name;
  }
};

/// A 24-plane ILBM.
inline Data ilbmFile(int width, int height, const std::function<Rgba8(int x, int y)>& pixelAt) {
  Picture picture(Screen{width, height});
  for (int k = 0; k < width * height; ++k) picture.pixels[k] = pixelAt(k % width, k / width);
  const Bytes bytes = encodeIlbm(picture, ColourMode::kTrue24);
  return {bytes.begin(), bytes.end()};
}

}  // namespace reimagine::writers
