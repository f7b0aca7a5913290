#include "files/archives/atari.h"

#include <optional>
#include <set>

namespace reimagine::archives {
namespace {

constexpr std::size_t kSector = 512, kFatEntry = 32;

/// In bytes.
struct FatLayout {
  std::size_t table, root, data, cluster;
};

std::optional<FatLayout> fatLayoutOf(ByteSpan boot) {
  if (boot.size() < kSector) return std::nullopt;
  ByteReader in(boot.subspan(11), "", std::endian::little);
  const std::size_t sectorSize = in.u16(), perCluster = in.u8(), reserved = in.u16(), tables = in.u8(),
                    rootEntries = in.u16(), sectors = in.u16();
  in.skip(1);
  const std::size_t perTable = in.u16();
  const auto within = [](std::size_t value, std::size_t low, std::size_t high) {
    return value >= low && value <= high;
  };
  if (sectorSize != kSector || !within(perCluster, 1, 4) || !within(reserved, 1, 32) || !within(tables, 1, 2) ||
      !within(rootEntries, 16, 512) || !within(sectors, 320, 5760) || !within(perTable, 1, 12))
    return std::nullopt;
  const std::size_t root = (reserved + tables * perTable) * kSector;
  return FatLayout{reserved * kSector, root, root + (rootEntries * kFatEntry + kSector - 1) / kSector * kSector,
                   perCluster * kSector};
}

class FatVolume {
 public:
  FatVolume(ByteSpan image, const FatLayout& layout, Allowance& allowance, Contents& contents)
      : image_(image), layout_(layout), allowance_(allowance), contents_(contents) {}

  void readFolder(ByteSpan entries, const std::string& folder, std::size_t depth) {
    constexpr int kLabel = 0x08, kSubfolder = 0x10, kLongName = 0x0F, kDeleted = 0xE5;
    if (depth > limits::kFolderDepth) fail<LimitError>("its folders are past the limit of {} deep", depth - 1);
    for (ByteReader in(entries, "", std::endian::little); in.left() >= kFatEntry && in.peek()[0] != 0;) {
      const int first = in.peek()[0];
      const std::string stem = in.text(8), extension = in.text(3);
      const int attributes = in.u8();
      in.skip(14);
      const std::size_t cluster = in.u16(), size = in.u32();
      if (first == kDeleted || first == '.' || attributes == kLongName) continue;

      const std::string path = folder + trimmed(trimmed(stem, ' ') + "." + trimmed(extension, ' '), '.');
      allowance_.spendOnName(path);
      if (attributes & kLabel) {
        contents_.volume = trimmed(stem + extension, ' ');
      } else if (attributes & kSubfolder) {
        const Item list = fileItem(path, [&] { return readChain(cluster, std::nullopt); });
        if (!list.damage.empty()) contents_.problems.push_back(fmt::format("{}/ is lost: {}", path, list.damage));
        contents_.items.push_back({path, true});
        readFolder(list.bytes, path + "/", depth + 1);
      } else {
        contents_.items.push_back(fileItem(path, [&] { return readChain(cluster, size); }));
      }
    }
  }

 private:
  static std::string trimmed(const std::string& text, char pad) {
    return text.substr(0, text.find_last_not_of(pad) + 1);
  }

  /// Two entries of the table share three bytes.
  std::size_t following(std::size_t cluster) const {
    const std::size_t at = layout_.table + cluster * 3 / 2;
    if (at + 2 > layout_.root) return 0;
    const unsigned pair = ByteReader(image_.subspan(at), "", std::endian::little).u16();
    return cluster % 2 == 1 ? pair >> 4 : pair & 0xFFF;
  }

  /// A folder has no size, and ends with its chain.
  Bytes readChain(std::size_t cluster, std::optional<std::size_t> size) {
    constexpr std::size_t kEnd = 0xFF8;
    Bytes bytes;
    for (; size ? bytes.size() < *size : cluster < kEnd; cluster = following(cluster)) {
      if (cluster < 2 || cluster >= kEnd) fail("its chain of clusters breaks after {} bytes", bytes.size());
      const std::size_t at = layout_.data + (cluster - 2) * layout_.cluster;
      if (at + layout_.cluster > image_.size()) fail("its cluster {} is not on the disk", cluster);
      if (!used_.insert(cluster).second) fail("its cluster {} is used twice", cluster);
      allowance_.spend(layout_.cluster);
      bytes.insert(bytes.end(), image_.begin() + at, image_.begin() + at + layout_.cluster);
    }
    bytes.resize(size.value_or(bytes.size()));
    return bytes;
  }

  ByteSpan image_;
  FatLayout layout_;
  Allowance& allowance_;
  Contents& contents_;
  std::set<std::size_t> used_;
};

/// Nothing unless it comes to exactly `size` bytes.
Bytes expandTrack(ByteReader in, std::size_t size) {
  constexpr std::uint8_t kRun = 0xE5;
  if (in.left() == size) return {in.peek().begin(), in.peek().end()};
  Bytes track;
  while (!in.atEnd() && track.size() < size) {
    const std::uint8_t first = in.u8();
    if (first == kRun && in.left() < 3) return {};
    const std::uint8_t value = first == kRun ? in.u8() : first;
    track.insert(track.end(), first == kRun ? in.u16() : 1, value);
  }
  return track.size() == size ? track : Bytes();
}

}  // namespace

bool isAtariFloppy(ByteSpan beginning) { return fatLayoutOf(beginning).has_value(); }

void readAtariFloppy(ByteSpan image, Allowance& allowance, Contents& contents) {
  const std::optional<FatLayout> layout = fatLayoutOf(image);
  if (!layout) fail("its boot sector describes no file system");
  if (image.size() < layout->data) fail("it is cut short before its first file");
  FatVolume(image, *layout, allowance, contents)
      .readFolder(image.subspan(layout->root, layout->data - layout->root), "", 0);
}

bool isMsa(ByteSpan beginning) {
  if (!startsWith(beginning, "\x0E\x0F") || beginning.size() < 10) return false;
  ByteReader in(beginning.subspan(2), "");
  const int sectors = in.u16(), lastSide = in.u16(), firstTrack = in.u16(), lastTrack = in.u16();
  return sectors >= 8 && sectors <= 36 && lastSide <= 1 && firstTrack <= lastTrack && lastTrack < 90;
}

Bytes unpackMsa(ByteSpan bytes, Allowance& allowance) {
  ByteReader in(bytes.subspan(2), "");
  const std::size_t trackSize = in.u16() * kSector, sides = in.u16() + 1, first = in.u16(), last = in.u16();
  const std::size_t size = (last + 1) * sides * trackSize;
  allowance.spend(size);
  Bytes image(first * sides * trackSize);
  while (image.size() < size && in.left() >= 2) {
    const std::size_t stored = in.u16();
    const Bytes track = stored <= in.left() ? expandTrack(in.take(stored), trackSize) : Bytes();
    if (track.empty()) break;
    image.insert(image.end(), track.begin(), track.end());
  }
  return image;
}

}  // namespace reimagine::archives
