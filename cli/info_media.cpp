#include "cli/info_media.h"

#include "image/picture_reader.h"
#include "image/video/picture_sequence.h"
#include "loader/identify.h"
#include "loader/playstation/tod.h"

namespace reimagine {
namespace {

Json describeTod(ByteSpan bytes, const Path& path, Diagnostics& diagnostics) {
  using namespace playstation;
  const Tod tod = readTod(bytes, path.string(), diagnostics);
  std::set<int> objects, models, lights;
  bool camera = false;
  for (const Packet& packet : tod.packets) {
    if (const auto* use = std::get_if<SetModel>(&packet.change)) models.insert(use->model);
    if (std::holds_alternative<SetCamera>(packet.change)) {
      camera = true;
    } else {
      (std::holds_alternative<SetLight>(packet.change) ? lights : objects).insert(packet.id);
    }
  }
  return {{"format", "tod"},
          {"kind", "PlayStation animation"},
          {"frames", tod.lastFrame - tod.firstFrame + 1},
          {"first_frame", tod.firstFrame},
          {"fps", tod.framesPerSecond},
          {"object_ids", objects},
          {"model_ids", models},
          {"lights", lights.size()},
          {"has_camera", camera}};
}

Json describePictures(const FileTree& tree, const Path& path, Diagnostics& diagnostics) {
  constexpr std::array kModes{"24", "ham6", "ham8", "12", "indexed"};
  PictureSequence frames(tree, path, diagnostics);
  const PictureSequence::Frame first = frames.take();
  const Picture picture = first.read();
  int count = 1;
  for (; frames.upcoming(); frames.take()) ++count;
  const std::string format = pictureFormat(readBeginning(tree, first.file)), what = count > 1 ? "animation" : "picture";
  return {{"format", what},
          {"kind", (format.empty() ? extensionOf(first.file) : format) + ' ' + what},
          {"frames", count},
          {"first_frame", first.number},
          {"fps", count > 1 && frames.framesPerSecond() ? Json(*frames.framesPerSecond()) : Json()},
          {"width", picture.width},
          {"height", picture.height},
          {"pixel_aspect", {picture.aspect.x, picture.aspect.y}},
          {"mode", kModes[static_cast<int>(picture.mode)]},
          {"colours", picture.palette.size()},
          {"alpha", picture.hasAlpha()}};
}

}  // namespace

Json describeMedia(const FileTree& tree, const Path& path, Diagnostics& diagnostics) {
  if (isPattern(tree, path)) return describePictures(tree, path, diagnostics);
  if (!tree.isFile(path)) return {};
  const Format format = identify(readBeginning(tree, path));
  if (format == Format::kTod) return describeTod(tree.read(path), path, diagnostics);
  return (format == Format::kOther || format == Format::kTim) && looksLikePicture(tree, path)
             ? describePictures(tree, path, diagnostics)
             : Json();
}

void printMedia(Console& console, const Json& facts) {
  console.print("Format     {}", facts["kind"].get<std::string>());
  console.print("Frames     {}{}", facts["frames"].dump(),
                facts["fps"].is_null() ? "" : fmt::format(", at {:.4g} a second", facts["fps"].get<double>()));
  if (facts["format"] == "tod") {
    console.print("Objects    {}, which use the models {}", facts["object_ids"].size(), facts["model_ids"].dump());
    console.print("Lights     {}", facts["lights"].dump());
    console.print("Camera     {}", facts["has_camera"].get<bool>() ? "its own" : "none");
    console.print("It holds no geometry; give its model as the input, and it with --tod");
    return;
  }
  const std::string mode = facts["mode"];
  console.print("Size       {}x{}, with pixels of {}:{}", facts["width"].dump(), facts["height"].dump(),
                facts["pixel_aspect"][0].dump(), facts["pixel_aspect"][1].dump());
  console.print("Colour     {}{}",
                mode == "indexed" ? counted(facts["colours"], "colour")
                : mode[0] == 'h'  ? "HAM" + mode.substr(3)
                : mode == "12"    ? "12 bits"
                                  : "true colour",
                facts["alpha"].get<bool>() ? ", with alpha" : "");
}

}  // namespace reimagine
