#include "cli/gallery/then_and_now.h"

#include "cli/gallery/footage.h"
#include "cli/presentation.h"
#include "image/compare/compare.h"
#include "image/picture_writer.h"
#include "image/video/frame_names.h"

namespace reimagine::gallery {
namespace {

constexpr int kMostPairs = 48;  // for one scene
constexpr std::size_t kMostOriginals = 8;

/// What `ship.iob`, `ship.imp`, `ship.pix`, `Ship.anim` and `ship.####.iff` in one folder share.
Path namesakeKey(const Path& place) {
  std::string name = place.filename().string();
  name = name.substr(0, name.rfind("####"));
  name = name.size() < place.filename().native().size() ? name.substr(0, name.find_last_not_of("._-") + 1)
                                                        : place.stem().string();
  return place.parent_path() / foldCase(name);
}

bool isInPixFolder(const Entry& pictures) { return extensionOf(pictures.place.parent_path()) == "pix"; }

/// The frame that a file of `pictures` shows, from 1, if its name says so.
std::optional<int> numberInName(const Entry& pictures, int index) {
  if (pictures.files.size() == 1 && !isInPixFolder(pictures)) return std::nullopt;
  const auto names = FrameNames::behind(pictures.files[index]);
  return names ? names->numberOf(pictures.files[index]) : std::nullopt;
}

void compareWith(const Entry& pictures, int most, LoadRequest request, const Loaded& loaded, Sitting& sitting) {
  const Footage footage(pictures.files, sitting);
  const bool inOneFile = pictures.files.size() == 1;
  const auto numberOf = [&](int index) {
    return (inOneFile && footage.count() > 1 ? std::nullopt : numberInName(pictures, index)).value_or(index + 1);
  };
  // A story or a cycle is as long as the film that was made of it.
  const int length = std::clamp(numberOf(footage.count() - 1), 1, limits::kFrames);
  request.frameCount = length > 1 ? std::optional(length) : std::nullopt;
  const Animation animation = loaded.lacksLength ? sitting.load(request).animation : loaded.animation;
  int within = 0;
  while (within < footage.count() && numberOf(within) <= animation.count) ++within;

  std::map<std::array<int, 4>, Animation> framings;
  footage.visit(spreadOver(within, most), [&](int index, const Picture& then) {
    const Screen screen = then.screen();
    Animation& framing = framings[{screen.width, screen.height, screen.aspect.x, screen.aspect.y}];
    if (!framing.pose) framing = presented(animation, {.screen = screen}, {}, sitting.diagnostics);
    const int frame = animation.first + std::max(numberOf(index), 1) - 1;
    const Picture now = shownIn({then.mode, then.palette}, sitting.shoot(framing.pose(frame), screen));
    const double psnr = measure(now, then, 0).psnr;

    Json& pairs = sitting.shown["pairs"];
    const std::size_t k = pairs.size() + 1;
    pairs.push_back({{"original", idOf(pictures.files[inOneFile ? 0 : index])},
                     {"frame", frame},
                     {"mode", describeScreenMode(then)},
                     {"psnr", std::isfinite(psnr) ? Json(psnr) : Json()},
                     {"then", sitting.keepShaped(then, fmt::format("then-{}", k))},
                     {"now", sitting.keep(now, fmt::format("now-{}", k))}});
  });
}

}  // namespace

void pairOriginals(std::vector<Entry>& entries, const std::vector<Path>& tims) {
  const std::set<Path> textures(tims.begin(), tims.end());
  std::multimap<Path, const Entry*> byName;
  for (const Entry& entry : entries) {
    if (entry.content != Content::kPicture || textures.contains(entry.file())) continue;
    const Path folder = entry.place.parent_path();
    if (!isInPixFolder(entry)) {
      byName.emplace(namesakeKey(entry.place), &entry);
    } else {
      // Inside a project, a .pix folder has the name of a subproject.
      const bool inProject = extensionOf(folder.parent_path()) == "imp";
      byName.emplace(namesakeKey(inProject ? folder.parent_path() : folder), &entry);
    }
  }
  for (Entry& entry : entries) {
    if (entry.content != Content::kScene) continue;
    const Path beside = namesakeKey(entry.place);
    // The second is for a picture that is inside a project, and the third for `ship.cel.iff`.
    for (const Path& key : std::set{beside, entry.place / beside.filename(),
                                    entry.place.parent_path() / foldCase(entry.place.filename().string())}) {
      for (auto [found, end] = byName.equal_range(key); found != end && entry.originals.size() < kMostOriginals;
           ++found)
        entry.originals.push_back(found->second);
    }
  }
}

void compareWithOriginals(const Entry& scene, const LoadRequest& request, const Loaded& loaded, Sitting& sitting) {
  std::set<std::string> brushes;
  for (const Path& file : sitting.library.references().found) brushes.insert(idOf(file));
  for (const Entry* pictures : scene.originals) {
    if (brushes.contains(idOf(pictures->file()))) continue;
    try {
      compareWith(*pictures, kMostPairs / static_cast<int>(scene.originals.size()), request, loaded, sitting);
    } catch (const Error& error) {
      sitting.diagnostics.warn("{}; it is not compared with {}", error.what(), scene.place.string());
    }
  }
}

}  // namespace reimagine::gallery
