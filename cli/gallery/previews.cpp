#include "cli/gallery/previews.h"

#include <fmt/format.h>

#include "cli/gallery/footage.h"
#include "cli/gallery/then_and_now.h"
#include "cli/info_media.h"
#include "cli/presentation.h"
#include "image/picture_reader.h"
#include "image/thumbnail.h"

namespace reimagine::gallery {
namespace {

constexpr int kStripFrames = 24;
constexpr int kStoryFrames = 60;  // for a story or a cycle, which stores no length
constexpr double kUsualRate = 25;
constexpr Screen kLargestRender{960, 960}, kLargestCopy{2048, 2048}, kLargestStripFrame{640, 640};

bool fitsIn(const Screen& screen, const Screen& box) {
  return screen.width <= box.width && screen.height <= box.height;
}

Screen atMost(const Screen& screen, const Screen& box) {
  return fitsIn(screen, box) ? screen : fittedInto(screen, box);
}

/// Frames of one size, one below the other, which the page plays.
class Strip {
 public:
  void add(const Picture& frame) {
    if (frames_++ == 0) screen_ = atMost(frame.screen(), kLargestStripFrame);
    const Picture scaled = areaScaled(frame, screen_);
    pixels_.insert(pixels_.end(), scaled.pixels.begin(), scaled.pixels.end());
  }

  /// `seconds` is the length of the whole animation.
  void keep(double seconds, Sitting& sitting) {
    if (frames_ < 2) return;
    Picture strip;
    strip.width = screen_.width;
    strip.height = screen_.height * frames_;
    strip.pixels = std::move(pixels_);
    sitting.shown["strip"] = {{"file", sitting.keep(strip, "strip")}, {"frames", frames_}, {"seconds", seconds}};
  }

 private:
  Screen screen_;
  Pixels pixels_;
  int frames_ = 0;
};

void addLength(int frames, std::optional<double> rate, Sitting& sitting) {
  if (frames < 2) return;
  sitting.shown["frames"] = frames;
  sitting.addFact("Frames", fmt::format("{}{}", frames, rate ? fmt::format(", at {:.4g} a second", *rate) : ""));
}

// Pictures

void previewPictures(const Entry& entry, const Screen& thumbnail, Sitting& sitting) {
  const std::string format = pictureFormat(readBeginning(sitting.library.tree(), entry.file()));
  sitting.shown["kind"] = format == "TIM" ? "tim" : entry.files.size() > 1 ? "animation" : "picture";
  const Footage footage(entry.files, sitting);
  const int count = footage.count();
  if (count > 1) sitting.shown["kind"] = "animation";
  sitting.addFact("Format", fmt::format("{} {}", format.empty() ? extensionOf(entry.file()) : format,
                                        entry.files.size() > 1 ? "pictures"
                                        : count > 1            ? "animation"
                                                               : "picture"));
  addLength(count, footage.framesPerSecond(), sitting);

  const std::vector<int> chosen = spreadOver(count, kStripFrames);
  std::optional<Picture> poster;
  Strip strip;
  footage.visit(chosen, [&](int index, const Picture& frame) {
    if (!poster || index <= count / 2) poster = frame;
    if (count > 1) strip.add(frame);
  });
  if (!poster) fail("{}: none of its frames can be read", entry.place.string());
  const Screen screen = poster->screen();
  sitting.addFact("Picture", describeScreenMode(*poster) + (poster->hasAlpha() ? ", with alpha" : ""));
  sitting.addFact("Pixel aspect", fmt::format("{}:{}", screen.aspect.x, screen.aspect.y));
  sitting.shown["thumbnail"] = sitting.keep(areaScaled(*poster, fittedInto(screen, thumbnail)));
  sitting.shown["large"] = sitting.keepShaped(areaScaled(*poster, atMost(screen, kLargestCopy)), "large");
  strip.keep(count / footage.framesPerSecond().value_or(kUsualRate), sitting);
}

// Scenes

std::string firstNames(const Scene& scene) {
  constexpr std::size_t kShown = 8;
  std::vector<std::string> names;
  for (const Object& object : scene.objects) {
    if (!object.generated && !object.name.empty() && names.size() <= kShown)
      names.push_back(names.size() < kShown ? object.name : "...");
  }
  return fmt::format("{}", fmt::join(names, ", "));
}

const char* kindOf(const Entry& entry, const Loaded& loaded, const Scene& scene) {
  if (entry.place != entry.file()) return "project";
  if (loaded.format == "istg" || loaded.kind.ends_with("cell")) return "scene";
  return scene.objects.size() == 1 && scene.objects.front().onlySurface ? "attributes" : "object";
}

int middleOf(const Animation& animation) { return animation.first + animation.count / 2; }

/// The most useful comes first, in case the time runs out. An animation is shown by its middle frame.
void shootStills(const Animation& animation, const Screen& thumbnail, Sitting& sitting) {
  const Animation middle = still(animation.pose(middleOf(animation)));
  const auto shoot = [&](const Screen& screen) {
    const Animation framing = presented(middle, {.screen = screen}, {}, sitting.diagnostics);
    return sitting.shoot(framing.pose(middleOf(animation)), screen);
  };
  sitting.shown["thumbnail"] = sitting.keep(shoot(thumbnail));
  const Screen large = fitsIn(thumbnail, kLargestRender)
                           ? atMost({3 * thumbnail.width, 3 * thumbnail.height}, kLargestRender)
                           : thumbnail;
  sitting.shown["large"] = sitting.keepShaped(shoot(large), "large");
}

void shootStrip(const Animation& animation, const Screen& thumbnail, Sitting& sitting) {
  if (animation.count < 2) return;
  const Screen screen = atMost({3 * thumbnail.width / 2, 3 * thumbnail.height / 2}, kLargestStripFrame);
  const Animation framing = presented(animation, {.screen = screen}, {}, sitting.diagnostics);
  Strip strip;
  for (const int index : spreadOver(animation.count, kStripFrames))
    strip.add(sitting.shoot(framing.pose(animation.first + index), screen));
  strip.keep(animation.count / animation.framesPerSecond, sitting);
}

/// Notes what `render` must be told to show the same.
void addRequest(const LoadRequest& request, Sitting& sitting) {
  for (const Path& tod : request.tods) sitting.shown["tods"].push_back(idOf(tod));
  if (request.frameCount) sitting.shown["frame_count"] = *request.frameCount;
}

/// The TOD that is named like the model, or else the shortest of those that put its parts on the stage.
std::optional<Path> openingTod(const Path& model, const std::vector<Path>& tods, Sitting& sitting) {
  std::map<int, Path> byLength;
  for (const Path& tod : tods) {
    try {
      Diagnostics itsOwnAffair;
      const Json facts = describeMedia(sitting.library.tree(), tod, itsOwnAffair);
      if (foldCase(tod.stem().string()) == foldCase(model.stem().string())) return tod;
      if (facts.is_object() && !facts.at("model_ids").empty()) byLength.emplace(facts.at("frames").get<int>(), tod);
    } catch (const Error&) {
      continue;  // its own entry says why
    }
  }
  return byLength.empty() ? std::nullopt : std::optional(byLength.begin()->second);
}

void previewScene(const Entry& entry, const Screen& thumbnail, Sitting& sitting) {
  if (entry.content == Content::kScene) sitting.shown["kind"] = entry.place != entry.file() ? "project" : "object";
  LoadRequest request{{entry.file()}};
  Loaded loaded = sitting.load(request);
  const Scene scene = loaded.animation.pose(middleOf(loaded.animation));
  sitting.shown["kind"] = kindOf(entry, loaded, scene);
  sitting.addFact("Format", loaded.kind);

  if (loaded.lacksLength) request.frameCount = kStoryFrames;
  if (const auto tod = openingTod(entry.file(), entry.tods, sitting)) request.tods = {*tod};
  if (request.frameCount || !request.tods.empty()) loaded = sitting.load(request);
  addRequest(request, sitting);
  if (request.frameCount) {
    sitting.addFact("Frames", fmt::format("it moves, but stores no length; played here as {}", kStoryFrames));
  } else {
    addLength(loaded.animation.count, loaded.animation.framesPerSecond, sitting);
  }
  sitting.addFact("Holds", counted(countTriangles(scene), "triangle") + ", " + counted(countLights(scene), "light"));
  sitting.addFact("Objects", firstNames(scene));
  sitting.addFact("States", fmt::format("{}", fmt::join(loaded.states, ", ")));

  shootStills(loaded.animation, thumbnail, sitting);
  shootStrip(loaded.animation, thumbnail, sitting);
  compareWithOriginals(entry, request, loaded, sitting);
}

/// One that puts nothing on the stage plays on from one that does.
void previewTod(const Entry& entry, const Screen& thumbnail, Sitting& sitting) {
  sitting.shown["kind"] = "tod";
  const Json facts = describeMedia(sitting.library.tree(), entry.file(), sitting.diagnostics);
  const int count = facts.at("frames");
  sitting.addFact("Format", facts.at("kind").get<std::string>());
  addLength(count, facts.at("fps").get<double>(), sitting);
  sitting.addFact("Moves", counted(facts.at("object_ids").size(), "object"));
  if (!entry.model) return sitting.addFact("Model", "none beside it is clearly its own; name one with --tod");

  LoadRequest request{.inputs = {*entry.model}, .tods = {entry.file()}};
  const auto opening = facts.at("model_ids").empty() ? openingTod(*entry.model, entry.tods, sitting) : std::nullopt;
  if (opening && *opening != entry.file()) request.tods.insert(request.tods.begin(), *opening);
  addRequest(request, sitting);
  Animation animation = sitting.load(request).animation;
  animation.first += animation.count - count;
  animation.count = count;
  shootStills(animation, thumbnail, sitting);
  shootStrip(animation, thumbnail, sitting);
}

}  // namespace

void preview(const Entry& entry, const Screen& thumbnail, Sitting& sitting, Record& record) {
  try {
    const auto make = entry.content == Content::kPicture ? previewPictures
                      : entry.content == Content::kTod   ? previewTod
                                                         : previewScene;
    make(entry, thumbnail, sitting);
    if (entry.files.size() == 1)
      sitting.addFact("File", counted(sitting.library.tree().open(entry.file())->size(), "byte"));
  } catch (const OutOfTime&) {
    record.outOfTime = sitting.timeLimit();
  } catch (const std::exception& error) {
    record.failure = printable(error.what());
  }

  const References& references = sitting.library.references();
  for (const std::string& name : references.names) record.names.insert(printable(name));
  for (const Path& file : references.found) record.uses.insert(idOf(file));
  for (const auto& [stored, kind] : references.missing)
    sitting.shown["missing"].push_back(Json::array({kind, printable(stored)}));
  for (const auto& [path, bytes] : sitting.pictures) record.sizes.emplace(path, bytes.size());
  record.warnings = sitting.diagnostics.warnings();
  record.shown = sitting.shown.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace reimagine::gallery
