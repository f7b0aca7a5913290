#include "cli/gallery/cache.h"

#include "cli/gallery/sitting.h"
#include "loader/identify.h"

namespace reimagine::gallery {
namespace {

/// FNV-1a, with a last stir so that sums of digests do not cancel.
std::uint64_t digestOf(std::string_view text) {
  std::uint64_t digest = 0xCBF29CE484222325;
  for (const char c : text) digest = (digest ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  return (digest ^ digest >> 32) * 0x9E3779B97F4A7C15;
}

template <class Key>
std::uint64_t digestAt(const std::map<Key, std::uint64_t>& digests, const Key& key) {
  const auto found = digests.find(key);
  return found == digests.end() ? 0 : found->second;
}

bool isSound(const Record& record) {
  return record.number > 0 && std::all_of(record.sizes.begin(), record.sizes.end(),
                                          [](const auto& picture) { return isPictureOfGallery(picture.first); });
}

}  // namespace

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Record, number, key, names, uses, sizes, warnings, failure, outOfTime, shown)

Keys::Keys(const FileTree& tree, const Survey& survey, const SearchPaths& search, std::string options)
    : tree_(tree), options_(std::move(options)) {
  const auto add = [&](const Path& file) { byName_[printable(nameKey(file.native()))] += stampOf(file); };
  for (const Entry& entry : survey.entries) std::for_each(entry.files.begin(), entry.files.end(), add);
  for (const Path& tim : survey.tims) timsByFolder_[tim.parent_path()] += stampOf(tim);
  for (const Path& folder : search.assets) {
    for (const Path& file : listFiles(tree, folder, true).files) {
      add(file);
      if (identify(readBeginning(tree, file)) == Format::kTim) assetTims_ += stampOf(file);
    }
  }
  for (const auto& [volume, folder] : search.assigns) {
    for (const Path& file : listFiles(tree, folder, true).files) add(file);
  }
}

std::uint64_t Keys::stampOf(const Path& file) const {
  const Fingerprint fingerprint = tree_.fingerprintOf(file);
  return digestOf(fmt::format("{} {} {}", file.string(), fingerprint.size, fingerprint.modified));
}

std::string Keys::of(const Entry& entry, const Record& record) const {
  std::string all = options_ + record.shown;
  const auto add = [&](std::uint64_t digest) { all += fmt::format(" {:x}", digest); };
  for (const Path& file : entry.files) add(stampOf(file));
  for (const Path& tod : entry.tods) add(stampOf(tod));
  if (entry.model) add(stampOf(*entry.model));
  for (const Entry* pictures : entry.originals) {
    for (const Path& file : pictures->files) add(stampOf(file));
  }
  for (const std::string& file : record.uses) add(stampOf(file));
  for (const std::string& name : record.names) add(digestAt(byName_, name));
  // A TMD names no textures, so any TIM within its reach may be one.
  const std::uint64_t tims = digestAt(timsByFolder_, entry.file().parent_path()) + assetTims_;
  if (tims != 0 && identify(readBeginning(tree_, entry.model.value_or(entry.file()))) == Format::kTmd) add(tims);
  return fmt::format("{:016x}", digestOf(all));
}

Records parseRecords(ByteSpan bytes) {
  Records records;
  for (auto start = bytes.begin(); start != bytes.end();) {
    const auto end = std::find(start, bytes.end(), '\n');
    const nlohmann::json line = nlohmann::json::parse(start, end, nullptr, false);
    start = end == bytes.end() ? end : end + 1;
    try {
      if (auto record = line.get<Record>(); isSound(record))
        records.emplace(line.at("id").get<std::string>(), std::move(record));
    } catch (const nlohmann::json::exception&) {
      continue;  // that entry is made anew
    }
  }
  return records;
}

std::string formatRecords(const Records& records) {
  std::string text;
  for (const auto& [id, record] : records) {
    nlohmann::json line = record;
    line["id"] = id;
    text += line.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
  }
  return text;
}

}  // namespace reimagine::gallery
