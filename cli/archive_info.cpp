#include "cli/archive_info.h"

#include "base/text.h"
#include "files/iff.h"
#include "image/picture_reader.h"
#include "loader/folders.h"
#include "loader/identify.h"

namespace reimagine {
namespace {

std::string formatOfMember(ByteSpan start) {
  constexpr std::array kNames{"", "TDDD", "staging", "3D2", "TMD", "TOD", "TIM"};
  if (const Format format = identify(start); format != Format::kOther) return kNames[static_cast<int>(format)];
  const std::string picture = pictureFormat(start);
  return picture.empty() ? iff::formType(start) : picture;
}

Json describeMember(const FileTree& tree, const Path& file, const Path& archive) {
  Json member{{"path", file.lexically_relative(archive).string()}, {"bytes", nullptr}, {"format", "damaged"}};
  try {
    const SourcePtr source = tree.open(file);
    member["bytes"] = source->size();
    member["format"] = formatOfMember(source->read(0, FileTree::kBeginning));
  } catch (const Error&) {
    return member;  // the problems give the cause
  }
  return member;
}

}  // namespace

Json describeArchive(const FileTree& tree, const Path& path, const Archive& archive) {
  const Listing listing = listFiles(tree, path, true);
  Json files = Json::array(), scenes = Json::array();
  for (const Path& file : listing.files) files.push_back(describeMember(tree, file, path));
  for (const Path& scene : scenesAmong(tree, listing.files)) scenes.push_back(scene.string());
  return {{"kind", archive.kind},
          {"volume", archive.volume},
          {"files", files},
          {"scenes", scenes},
          {"problems", listing.problems}};
}

void printArchive(Console& console, const Json& description) {
  const auto text = [](const Json& value) { return value.get<std::string>(); };
  console.print("Archive    {}", text(description["kind"]));
  if (!text(description["volume"]).empty()) console.print("Volume     {}", text(description["volume"]));
  console.print("Files      {}", description["files"].size());
  for (const Json& file : description["files"]) {
    const std::string size = file["bytes"].is_null() ? "" : file["bytes"].dump();
    console.print("  {:>9}  {:<8} {}", size, text(file["format"]), text(file["path"]));
  }
  console.print("Scenes     {}", description["scenes"].size());
  for (const Json& scene : description["scenes"]) console.print("  {}", shellWord(text(scene)));
  if (!description["problems"].empty()) console.print("Not whole");
  for (const Json& problem : description["problems"]) console.print("  {}", text(problem));
}

}  // namespace reimagine
