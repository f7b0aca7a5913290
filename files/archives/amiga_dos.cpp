#include "files/archives/amiga_dos.h"

#include <map>
#include <set>

namespace reimagine::archives {
namespace {

/// One of a disk's blocks, as 128 long words. Past the image's end it is empty, and of no type.
class AmigaBlock {
 public:
  static constexpr std::size_t kSize = 512;
  static constexpr int kTableSize = 72, kOldDataOffset = 24;
  enum Field { kType = 0, kKey = 1, kTable = 6, kFileSize = 81, kNext = 124, kParent = 125, kExtension, kSubtype };
  enum Type { kHeader = 2, kData = 8, kList = 16 };
  enum Subtype { kRoot = 1, kFolder = 2, kFile = -3 };

  AmigaBlock(ByteSpan image, std::size_t number)
      : bytes_(number < image.size() / kSize ? image.subspan(number * kSize, kSize) : ByteSpan()) {}

  ByteSpan bytes() const { return bytes_; }
  std::uint32_t operator[](int field) const { return ByteReader(bytes_.subspan(4 * field), "").u32(); }
  int subtype() const { return static_cast<std::int32_t>((*this)[kSubtype]); }

  /// Whether it is of that type and its checksum is right.
  bool is(Type type) const {
    if (bytes_.empty() || (*this)[kType] != type) return false;
    std::uint32_t sum = 0;
    for (ByteReader in(bytes_, ""); !in.atEnd();) sum += in.u32();
    return sum == 0;
  }

  std::string name() const {
    constexpr std::size_t kOffset = 432, kLongest = 30;
    ByteReader in(bytes_.subspan(kOffset), "");
    std::string name = in.text(std::min<std::size_t>(in.u8(), kLongest));
    std::replace(name.begin(), name.end(), '/', '_');
    return name;
  }

 private:
  ByteSpan bytes_;
};

/// Every chain is followed, so no name is hashed and no directory cache is read: the international and dircache
/// variants need nothing of their own.
class AmigaVolume {
 public:
  AmigaVolume(ByteSpan image, Allowance& allowance, Contents& contents)
      : image_(image), fast_((image[3] & 1) != 0), allowance_(allowance), contents_(contents) {}

  void read() {
    for (std::uint32_t number = 2; number < blockCount(); ++number) {
      if (isEntry(number)) byParent_.emplace(block(number)[kParent], number);
    }
    const std::uint32_t root = findRoot();
    if (block(root).is(kHeader)) contents_.volume = block(root).name();
    readFolder(root, "", 0);
  }

 private:
  using enum AmigaBlock::Field;
  using enum AmigaBlock::Type;

  std::uint32_t blockCount() const { return image_.size() / AmigaBlock::kSize; }
  AmigaBlock block(std::uint32_t number) const { return {image_, number}; }
  bool isEntry(std::uint32_t number) const { return block(number).is(kHeader) && block(number)[kKey] == number; }

  /// It is in the middle, unless the image is cut short or has spare tracks.
  std::uint32_t findRoot() const {
    constexpr std::uint32_t kDoubleDensity = 880, kHighDensity = 1760;
    for (const std::uint32_t number : {(blockCount() + 1) / 2, kDoubleDensity, kHighDensity}) {
      if (block(number).is(kHeader) && block(number).subtype() == AmigaBlock::kRoot) return number;
    }
    return blockCount() >= 2 * kHighDensity ? kHighDensity : kDoubleDensity;
  }

  void readFolder(std::uint32_t folder, const std::string& path, std::size_t depth) {
    if (depth > limits::kFolderDepth) fail<LimitError>("its folders are past the limit of {} deep", depth - 1);
    std::set<std::uint32_t> broken;
    if (!block(folder).is(kHeader)) broken.insert(folder);
    for (int slot = 0; slot < AmigaBlock::kTableSize && !broken.contains(folder); ++slot) {
      for (std::uint32_t entry = block(folder)[kTable + slot]; entry != 0; entry = block(entry)[kNext]) {
        if (!isEntry(entry) || !seen_.insert(entry).second) {
          broken.insert(entry);
          break;
        }
        readEntry(entry, path, depth);
      }
    }
    if (!broken.empty()) salvage(folder, broken, path, depth);
  }

  /// Each entry names its folder, so those behind a break can still be found, and so can those of a lost subfolder.
  void salvage(std::uint32_t folder, const std::set<std::uint32_t>& broken, const std::string& path,
               std::size_t depth) {
    for (auto [entry, end] = byParent_.equal_range(folder); entry != end; ++entry) {
      if (seen_.insert(entry->second).second) readEntry(entry->second, path, depth);
    }
    for (const std::uint32_t number : broken) {
      const std::string problem = fmt::format("the list of {} {} at block {}", path.empty() ? "its top folder" : path,
                                              isEntry(number)         ? "loops"
                                              : number < blockCount() ? "is damaged"
                                                                      : "is cut short",
                                              number);
      allowance_.spendOnName(problem);
      contents_.problems.push_back(problem);
      if (number != folder && !isEntry(number) && byParent_.contains(number) && seen_.insert(number).second)
        salvage(number, {}, fmt::format("{}block-{}/", path, number), depth + 1);
    }
  }

  void readEntry(std::uint32_t number, const std::string& folder, std::size_t depth) {
    const std::string path = folder + block(number).name();
    allowance_.spendOnName(path);
    if (block(number).subtype() == AmigaBlock::kFolder) {
      contents_.items.push_back({path, true});
      readFolder(number, path + "/", depth + 1);
    } else {
      contents_.items.push_back(fileItem(path, [&] { return readData(number); }));
    }
  }

  /// A header lists its data blocks from the table's end, and goes on in a chain of further lists.
  Bytes readData(std::uint32_t header) {
    AmigaBlock list = block(header);
    if (list.subtype() != AmigaBlock::kFile) fail("it is a link, which is not followed");
    const std::size_t size = list[kFileSize];
    if (size > image_.size()) fail("it claims {} bytes, which is more than the disk has", size);
    allowance_.spend(size);
    Bytes bytes;
    bytes.reserve(size);
    std::set<std::uint32_t> lists;
    for (int slot = AmigaBlock::kTableSize; bytes.size() < size;) {
      if (slot == 0) {
        const std::uint32_t next = list[kExtension];
        list = block(next);
        if (!list.is(kList) || !lists.insert(next).second) fail("its list of blocks is damaged at block {}", next);
        slot = AmigaBlock::kTableSize;
      }
      const ByteSpan data = payload(list[kTable + --slot], header);
      bytes.insert(bytes.end(), data.begin(), data.begin() + std::min(data.size(), size - bytes.size()));
    }
    return bytes;
  }

  /// Only OFS gives a data block an owner and a checksum.
  ByteSpan payload(std::uint32_t number, std::uint32_t header) const {
    const AmigaBlock data = block(number);
    if (number < 2 || data.bytes().empty()) fail("its block {} is not on the disk", number);
    if (fast_) return data.bytes();
    if (!data.is(kData) || data[kKey] != header) fail("its block {} is damaged", number);
    return data.bytes().subspan(AmigaBlock::kOldDataOffset);
  }

  ByteSpan image_;
  bool fast_;
  Allowance& allowance_;
  Contents& contents_;
  std::multimap<std::uint32_t, std::uint32_t> byParent_;
  std::set<std::uint32_t> seen_;
};

}  // namespace

bool isAmigaDos(ByteSpan beginning) { return startsWith(beginning, "DOS") && beginning.size() > 3 && beginning[3] < 8; }

void readAmigaDos(ByteSpan image, Allowance& allowance, Contents& contents) {
  if (!isAmigaDos(image)) fail("it is not an AmigaDOS disk");
  if (image[3] > 5) fail("it has the long names of AmigaOS 3.1.4, which are not read");
  AmigaVolume(image, allowance, contents).read();
}

}  // namespace reimagine::archives
