#include "loader/library.h"

#include <fmt/ranges.h>
#include <algorithm>

#include "base/text.h"
#include "image/picture_reader.h"
#include "loader/identify.h"
#include "loader/tddd/tddd.h"

namespace reimagine {
namespace {

/// No file stores the preference, so black is taken for it only where it is by far the commoner of the two.
Rgba8 keyColour(const Picture& picture, ColourZero zero) {
  constexpr Rgba8 kDefault{1, 1, 1};
  const auto count = [&](Rgba8 colour) { return std::count(picture.pixels.begin(), picture.pixels.end(), colour); };
  return zero == ColourZero::kPreference && 16 * count(kDefault) > count({}) ? kDefault : Rgba8{};
}

/// Colour zero gets alpha 0.
Bitmap::Level toTexels(Picture picture, ColourZero zero) {
  const bool direct = picture.mode == ColourMode::kTrue24 || picture.mode == ColourMode::kTrue12;
  const bool keyed = direct && (!picture.colourZero.empty() || !picture.hasAlpha());
  const Rgba8 key = keyed ? keyColour(picture, zero) : Rgba8{};
  for (std::size_t k = 0; k < picture.pixels.size(); ++k) {
    Rgba8& pixel = picture.pixels[k];
    if ((keyed && pixel == key) || (!picture.colourZero.empty() && picture.colourZero[k])) pixel.a = 0;
  }
  return {picture.width, picture.height, {picture.pixels.begin(), picture.pixels.end()}};
}

}  // namespace

Bytes Library::read(const Path& path) {
  addInput(path);
  return tree().read(path);
}

void Library::addInput(const Path& path) {
  inputs_.insert(identityOf(path));
  const Path folder = path.parent_path();
  if (!inputFolders_.insert(folder).second) return;
  for (const Path& archive : archivesAround(tree(), folder)) inputs_.insert(identityOf(archive));
}

bool Library::isInput(const Path& path) const { return inputs_.contains(identityOf(path)); }

std::optional<Path> Library::find(std::string_view stored, const Source& source, const FileFinder::Suits& suits) {
  auto path = finder_.find(stored, source.sceneFolder, suits);
  references_.names.insert(nameKey(stored));
  if (path) references_.found.insert(*path);
  return path;
}

std::optional<Path> Library::locate(std::string_view stored, std::string_view kind, const Source& source,
                                    const FileFinder::Suits& suits) {
  auto path = find(stored, source, suits);
  if (!path) {
    references_.missing.emplace(stored, kind);
    const std::vector<Path> near = finder_.nearNames(stored, source.sceneFolder, suits);
    std::vector<std::string> others;
    for (std::size_t k = 1; k < near.size(); ++k) others.push_back(near[k].string());
    diagnostics_.warn(
        "{}: {} \"{}\" was not found in or under {}; name its folder with --assets DIR or --assign VOLUME=DIR, or "
        "stand "
        "another file in for it with --replace {}{}{}",
        source.name, kind, stored, finder_.placesSearched(stored, source.sceneFolder),
        shellWord(storedFileName(stored) + "=" + (near.empty() ? "FILE" : near.front().string())),
        others.empty() ? "" : "; other near names are ", fmt::join(others, ", "));
  }
  return path;
}

bool Library::isBeingLoaded(const Path& identity) const {
  return std::find(visiting_.begin(), visiting_.end(), identity) != visiting_.end();
}

std::shared_ptr<const tddd::Document> Library::document(std::string_view stored, const Source& source, bool inCell) {
  const auto path = locate(stored, "object file", source, [this](const Path& file) {
    return !isBeingLoaded(identityOf(file)) && identify(readBeginning(tree(), file)) == Format::kTddd;
  });
  if (!path) return nullptr;
  const Path identity = identityOf(*path);
  if (isBeingLoaded(identity)) {
    diagnostics_.warn("{}: \"{}\" includes itself; the inner copy is left out", source.name, stored);
    return nullptr;
  }
  const auto [entry, isNew] = documents_.try_emplace({identity, inCell});
  auto& document = entry->second;
  if (isNew) {
    try {
      const Visit visit(*this, *path);
      const Bytes bytes = read(*path);
      if (identify(bytes) != Format::kTddd)
        fail("{}: a TDDD object is needed here, but {}", path->string(), explainFile(bytes));
      document =
          std::make_shared<tddd::Document>(tddd::read(bytes, {path->string(), source.sceneFolder}, *this, inCell));
    } catch (const LimitError&) {
      throw;
    } catch (const Error& error) {
      diagnostics_.warn("{}; {} is rendered without it", error.what(), source.name);
    }
  }
  return document;
}

std::shared_ptr<const std::vector<Object>> Library::objects(std::string_view stored, const Source& source) {
  const auto found = document(stored, source);
  if (!found) return nullptr;
  auto& objects = objects_[found.get()];
  if (!objects)
    objects = std::make_shared<std::vector<Object>>(realise(tddd::withSlotsFilled(*found, source, *this), source.name));
  return objects;
}

const std::vector<BitmapPtr>& Library::bitmaps(const Path& path, const Source& source, ColourZero zero) {
  const auto [entry, isNew] = bitmaps_.try_emplace({identityOf(path), zero});
  std::vector<BitmapPtr>& frames = entry->second;
  if (!isNew) return frames;
  addInput(path);
  const auto withinLimits = [&] { return brushPixels_ <= limits::kBrushPixels && frames.size() <= limits::kFrames; };
  try {
    const FrameReaderPtr reader = openFrames(tree().open(path), path.string(), diagnostics_);
    for (std::optional<Picture> frame; withinLimits() && (frame = reader->next());) {
      brushPixels_ += frame->pixels.size();
      frames.push_back(withHalvings(toTexels(std::move(*frame), zero)));
    }
  } catch (const Error& error) {
    diagnostics_.warn("{}; {} is rendered without it", error.what(), source.name);
  }
  if (!withinLimits()) {
    fail<LimitError>("{}: its brushes are past the limit of {} pixels or {} frames", source.name, limits::kBrushPixels,
                     limits::kFrames);
  }
  return frames;
}

ReelPtr Library::reel(std::string_view stored, int lastInSequence, std::string_view kind, const Source& source,
                      ColourZero zero) {
  const auto [entry, isNew] = reels_.try_emplace({source.sceneFolder, std::string(stored), lastInSequence, zero});
  if (!isNew) return entry->second;
  const std::string_view stem = stored.ends_with(".0001") ? stored.substr(0, stored.size() - 5) : stored;
  const auto numbered = [&](int number) { return fmt::format("{}.{:04}", stem, number); };
  const bool sequence = lastInSequence > 0 && find(numbered(1), source);

  // A gap in a sequence holds the picture before it, and only the first gap is reported.
  const auto holdsPicture = [this](const Path& file) { return !pictureFormat(readBeginning(tree(), file)).empty(); };
  Reel reel{{}, foldCase(storedFileName(stem))};
  bool whole = true;
  for (int number = 1; number <= (sequence ? lastInSequence : 1); ++number) {
    const std::string name = sequence ? numbered(number) : std::string(stored);
    const auto path = whole ? locate(name, kind, source, holdsPicture) : find(name, source, holdsPicture);
    const std::vector<BitmapPtr> frames = path ? bitmaps(*path, source, zero) : std::vector<BitmapPtr>();
    whole = whole && path;
    reel.pictures.insert(reel.pictures.end(), frames.begin(), frames.end());
    if (frames.empty() && !reel.pictures.empty()) reel.pictures.push_back(reel.pictures.back());
  }
  return entry->second = reel.pictures.empty() ? nullptr : std::make_shared<Reel>(std::move(reel));
}

Library::Visit::Visit(Library& library, const Path& path) : library_(library) {
  if (library.visiting_.size() > limits::kExternalDepth) {
    fail<LimitError>("{}: external files are nested past the limit of {} deep", path.string(), limits::kExternalDepth);
  }
  library.visiting_.push_back(identityOf(path));
}

}  // namespace reimagine
