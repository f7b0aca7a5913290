#include "cli/gallery/sitting.h"

#include "image/codecs/png.h"

namespace reimagine::gallery {

void Sitting::checkTime() const {
  if (stopwatch_.seconds() > seconds_) throw OutOfTime();
}

Loaded Sitting::load(const LoadRequest& request) {
  Loaded loaded = reimagine::load(request, library);
  loaded.animation = changed(std::move(loaded.animation), [this](Scene&, int) { checkTime(); });
  return loaded;
}

Picture Sitting::shoot(Scene scene, const Screen& screen) {
  return render(*renderer_.prepare(std::move(scene), {.screen = screen}), [this](double) { checkTime(); }).picture;
}

std::string Sitting::keep(const Picture& picture, std::string_view role) {
  std::string path =
      role.empty() ? fmt::format("thumbnails/{:04}.png", number_) : fmt::format("previews/{:04}-{}.png", number_, role);
  pictures[path] = encodePng(picture);
  return path;
}

Json Sitting::keepShaped(const Picture& picture, std::string_view role) {
  return {{"file", keep(picture, role)}, {"width", picture.width}, {"shape", 1 / picture.screen().tallness()}};
}

void Sitting::addFact(std::string_view label, std::string_view value) {
  if (!value.empty()) shown["facts"].push_back(Json::array({label, printable(value)}));
}

bool isPictureOfGallery(const std::string& path) {
  const std::size_t slash = path.find('/');
  const bool thumbnail = path.starts_with("thumbnails/");
  if (!(thumbnail || path.starts_with("previews/")) || !path.ends_with(".png")) return false;
  const std::size_t end = path.find_first_not_of("0123456789", slash + 1);
  return end >= slash + 5 && path[end] == (thumbnail ? '.' : '-') && path.find('/', end) == std::string::npos;
}

std::vector<int> spreadOver(int count, int most) {
  std::vector<int> chosen(std::min(count, most));
  for (long k = 0; k < std::ssize(chosen); ++k) chosen[k] = static_cast<int>(k * count / std::ssize(chosen));
  return chosen;
}

}  // namespace reimagine::gallery
