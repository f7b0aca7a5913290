#include "image/video/frame_names.h"

#include <fmt/format.h>

#include "base/text.h"

namespace reimagine {
namespace {

constexpr const char* kDigits = "0123456789";

}  // namespace

FrameNames::FrameNames(const Path& pattern) : before_(pattern.string()) {
  constexpr auto kNone = std::string::npos;
  const std::size_t name = before_.rfind('/') + 1, pair = before_.rfind("##"), percent = before_.rfind('%');
  std::size_t start = 0, end = 0;
  if (pair != kNone && pair >= name) {
    start = before_.find_last_not_of('#', pair) + 1;
    end = pair + 2;
    digits_ = end - start;
  } else if (percent != kNone && percent >= name) {
    const std::string_view rest = std::string_view(before_).substr(percent);
    const bool padded = rest.size() >= 4 && rest[1] == '0' && rest[2] > '0' && rest[2] <= '9' && rest[3] == 'd';
    const bool plain =
        rest.starts_with("%d") && (rest.size() == 2 || !std::isxdigit(static_cast<unsigned char>(rest[2])));
    start = percent;
    end = percent + (padded ? 4 : 2);
    digits_ = padded ? rest[2] - '0' : plain ? 1 : 0;
  }
  if (!numbered()) return;
  after_ = before_.substr(end);
  before_.resize(start);
}

std::optional<FrameNames> FrameNames::behind(const Path& file) {
  // The digits of an extension such as .rgb8 or .mp4 are no number.
  const std::string extension = extensionOf(file), whole = file.string();
  const std::size_t skipped =
      extension.find_first_not_of(kDigits) == std::string::npos ? 0 : file.extension().string().size();
  const std::size_t last = whole.substr(0, whole.size() - skipped).find_last_of(kDigits);
  if (last == std::string::npos || whole.find('/', last) != std::string::npos) return std::nullopt;
  FrameNames names("");
  names.before_ = whole.substr(0, whole.find_last_not_of(kDigits, last) + 1);
  names.after_ = whole.substr(last + 1);
  names.digits_ = last + 1 - names.before_.size();
  return names;
}

Path FrameNames::operator()(int frame) const {
  return numbered() ? fmt::format("{}{:0{}}{}", before_, frame, digits_, after_) : before_;
}

std::optional<int> FrameNames::numberOf(const Path& file) const {
  const std::string name = foldCase(file.filename().string()), start = foldCase(before_.substr(before_.rfind('/') + 1)),
                    end = foldCase(after_);
  if (name.size() <= start.size() + end.size() || !name.starts_with(start) || !name.ends_with(end)) return std::nullopt;
  const std::string number = name.substr(start.size(), name.size() - start.size() - end.size());
  if (number.size() > 9 || number.find_first_not_of(kDigits) != std::string::npos) return std::nullopt;
  return std::stoi(number);
}

}  // namespace reimagine
