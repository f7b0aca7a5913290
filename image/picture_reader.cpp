#include "image/picture_reader.h"

#include <utility>

#include "files/foreign_files.h"
#include "files/iff.h"
#include "image/codecs/bmp.h"
#include "image/codecs/oiio_bridge.h"
#include "image/picture_formats.h"

namespace reimagine {
namespace {

class StillReader final : public FrameReader {
 public:
  explicit StillReader(Picture picture) : picture_(std::move(picture)) {}
  std::optional<Picture> next() override { return std::exchange(picture_, std::nullopt); }

 private:
  std::optional<Picture> picture_;
};

/// Keeps the source open for OpenImageIO, and puts the file's name into its errors.
class OiioReader final : public FrameReader {
 public:
  OiioReader(SourcePtr source, std::string file, ByteSpan start) : source_(std::move(source)), file_(std::move(file)) {
    const auto allocate = [this](int width, int height, float aspect) {
      checkPictureSize(width, height, file_);
      checkSizeIsCredible(width, height, source_->size(), file_);
      return Picture({width, height, nearestAspect(aspect)});
    };
    guarded([&] {
      pages_ = oiio().open(source_->systemPath(), pictureFormat(start), hasPaddingForAlpha(start), allocate);
    });
  }

  std::optional<Picture> next() override {
    std::optional<Picture> page;
    guarded([&] { page = pages_->next(); });
    return page;
  }

 private:
  template <class Work>
  void guarded(Work work) try {
    work();
  } catch (const Error&) {
    throw;
  } catch (const std::runtime_error& error) {
    std::string cause = error.what();
    const std::string alias = source_->systemPath();
    if (const std::size_t at = cause.find(alias); at != std::string::npos) cause.replace(at, alias.size(), file_);
    fail("{}: cannot read it as a picture: {}", file_, cause.substr(0, cause.find('\n')));
  }

  SourcePtr source_;
  std::string file_;
  FrameReaderPtr pages_;
};

}  // namespace

std::string pictureFormat(ByteSpan bytes) {
  const PictureFormat* format = formatByContent(bytes);
  return format ? std::string(format->name) : "";
}

std::optional<Picture> decodePeriodPicture(ByteSpan bytes, std::string_view file, Diagnostics& diagnostics) {
  const PictureFormat* format = formatByContent(bytes);
  return format && format->decode ? std::optional(format->decode(bytes, file, diagnostics)) : std::nullopt;
}

FrameReaderPtr openFrames(SourcePtr source, const std::string& file, Diagnostics& diagnostics) {
  const Bytes start = source->read(0, 1 << 16);
  const PictureFormat* format = formatByContent(start);
  if (format && format->open) return format->open(std::move(source), file, diagnostics);
  if (format && format->decode)
    return std::make_unique<StillReader>(format->decode(source->readAll(), file, diagnostics));

  if (start.empty()) fail("{}: the file is empty", file);
  if (const std::string packed = explainPacked(start); !packed.empty()) fail("{}: {}", file, packed);
  if (const std::string type = iff::formType(start); !type.empty())
    fail("{}: it is an IFF file of type {}, which is no picture that Reimagine reads", file, type);
  return std::make_unique<OiioReader>(std::move(source), file, start);
}

Picture readPicture(const FileTree& tree, const Path& path, Diagnostics& diagnostics) {
  const FrameReaderPtr frames = openFrames(tree.open(path), path.string(), diagnostics);
  Picture first = frames->next().value();
  if (frames->next()) diagnostics.warn("{}: it holds several frames, and only the first is read", path.string());
  return first;
}

}  // namespace reimagine
