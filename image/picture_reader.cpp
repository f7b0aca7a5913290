#include "image/picture_reader.h"

#include "files/foreign_files.h"
#include "files/iff.h"
#include "files/memory_file.h"
#include "image/codecs/oiio_bridge.h"
#include "image/picture_formats.h"

namespace reimagine {
std::string pictureFormat(ByteSpan bytes) {
  const PictureFormat* format = formatByContent(bytes);
  return format ? std::string(format->name) : "";
}

std::optional<Picture> decodePeriodPicture(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  const PictureFormat* format = formatByContent(bytes);
  return format && format->decode ? std::optional(format->decode(bytes, file, diagnostics)) : std::nullopt;
}

Picture decodePicture(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  if (auto picture = decodePeriodPicture(bytes, file, diagnostics)) return std::move(*picture);
  if (bytes.empty()) fail("{}: the file is empty", file);
  if (const std::string packed = explainPacked(bytes); !packed.empty()) fail("{}: {}", file, packed);
  if (const std::string type = iff::formType(bytes); !type.empty()) {
    fail("{}: it is an IFF file of type {}; the IFF pictures that can be read are ILBM, RGBN and RGB8", file, type);
  }

  // No format packs better than this, so a header that claims more is damaged.
  constexpr std::size_t kMostPixelsPerByte = 1 << 14;
  const auto allocate = [&](int width, int height, float aspect) {
    checkPictureSize(width, height, file);
    if (static_cast<std::size_t>(width) * height > (bytes.size() + 1024) * kMostPixelsPerByte) {
      fail("{}: it claims {}x{} pixels, which {} bytes cannot hold", file, width, height, bytes.size());
    }
    return Picture({width, height, nearestAspect(aspect)});
  };
  try {
    Picture picture = oiio().decode(MemoryFile(bytes).path(), pictureFormat(bytes), allocate);
    if (picture.firstOfSeveral) diagnostics.warn("{}: it holds several frames, and only the first is read", file);
    return picture;
  } catch (const Error&) {
    throw;
  } catch (const std::runtime_error& error) {
    const std::string_view cause = error.what();
    fail("{}: cannot read it as a picture: {}", file, cause.substr(0, cause.find('\n')));
  }
}

}  // namespace reimagine
