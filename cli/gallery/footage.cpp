#include "cli/gallery/footage.h"

#include "image/picture_reader.h"

namespace reimagine::gallery {
namespace {

FrameReaderPtr framesOf(const Path& file, Sitting& sitting) {
  return openFrames(sitting.library.tree().open(file), file.string(), sitting.diagnostics);
}

Picture nextOf(FrameReader& frames, const Path& file) {
  std::optional<Picture> picture = frames.next();
  if (!picture) fail("{}: it holds no picture", file.string());
  return std::move(*picture);
}

}  // namespace

Footage::Footage(std::span<const Path> files, Sitting& sitting)
    : files_(files), sitting_(sitting), count_(static_cast<int>(files.size())) {
  if (files.size() > 1) return;
  const FrameReaderPtr frames = framesOf(files.front(), sitting);
  first_ = nextOf(*frames, files.front());
  for (; frames->next(); ++count_) sitting.checkTime();
  framesPerSecond_ = frames->framesPerSecond();
}

void Footage::visit(std::span<const int> indices, const std::function<void(int, const Picture&)>& use) const {
  FrameReaderPtr frames;
  int read = 0;
  for (const int index : indices) {
    std::optional<Picture> picture;
    if (files_.size() > 1) {
      sitting_.checkTime();
      try {
        picture = nextOf(*framesOf(files_[index], sitting_), files_[index]);
      } catch (const Error& error) {
        sitting_.diagnostics.warn("{}; that frame is left out", error.what());
        continue;
      }
    } else if (index > 0) {
      if (!frames) frames = framesOf(files_.front(), sitting_);
      for (; read <= index; ++read) {
        sitting_.checkTime();
        picture = nextOf(*frames, files_.front());
      }
    }
    use(index, picture ? *picture : first_);
  }
}

std::string describeScreenMode(const Picture& picture) {
  constexpr std::array kModes{"true colour", "HAM6", "HAM8", "12 bits", "indexed"};
  const bool counts = picture.mode == ColourMode::kIndexed && !picture.palette.empty();
  return fmt::format("{}x{}, {}", picture.width, picture.height,
                     counts ? counted(picture.palette.size(), "colour") : kModes[static_cast<int>(picture.mode)]);
}

}  // namespace reimagine::gallery
