// The way to OpenImageIO. Merely linking it costs every run a third of a second, so it lives in a module of its own
// that is loaded when first needed. Failures arrive as std::exception.
#pragma once

#include <functional>
#include <string>

#include "files/byte_reader.h"
#include "image/video/frame_reader.h"

namespace reimagine {

class OiioBridge {
 public:
  /// Makes room for a picture whose header has been read, or refuses it.
  using Allocate = std::function<Picture(int width, int height, float pixelAspect)>;

  virtual ~OiioBridge() = default;

  virtual std::string version() const = 0;

  /// `format` is OpenImageIO's name for it; if that is "", the still-picture formats are tried in turn. Pages are
  /// frames. With `ignoreAlpha`, a fourth channel is padding.
  virtual FrameReaderPtr open(const std::string& path, const std::string& format, bool ignoreAlpha,
                              Allocate allocate) const = 0;
  /// `extension` is in lower case, without its dot.
  virtual Bytes encode(const Picture& picture, const std::string& extension) const = 0;
  /// The result has square pixels.
  virtual Picture resize(const Picture& picture, int width, int height) const = 0;
};

/// Loads the module the first time.
const OiioBridge& oiio();

}  // namespace reimagine
