#include "tests/support/archives.h"

#include <algorithm>
#include <numeric>

namespace reimagine::test {
namespace {

Data littleEndian(unsigned long value, int size) {
  Data data;
  for (int k = 0; k < size; ++k) data += static_cast<char>(value >> 8 * k);
  return data;
}

std::uint32_t reflectedCrc(const Data& data, std::uint32_t polynomial, std::uint32_t start) {
  std::uint32_t crc = start;
  for (const unsigned char byte : data) {
    crc ^= byte;
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc & 1 ? polynomial : 0);
  }
  return crc ^ start;
}
long crc16Of(const Data& data) { return reflectedCrc(data, 0xA001, 0); }
long crc32Of(const Data& data) { return reflectedCrc(data, 0xEDB88320, 0xFFFFFFFF); }

long byteSum(const Data& data) {
  return std::accumulate(data.begin(), data.end(), 0L, [](long sum, unsigned char byte) { return sum + byte; });
}

long longAt(const Data& floppy, int block, int field) {
  long value = 0;
  for (const unsigned char byte : floppy.substr(512 * block + 4 * field, 4)) value = value << 8 | byte;
  return value;
}

class FloppyWriter {
 public:
  FloppyWriter(const std::string& volume, int flavour, int blocks)
      : image(512 * blocks, '\0'), flavour_(flavour), root_(blocks / 2), last_(root_ + 1) {
    image.replace(0, 4, "DOS" + writers::bytes({flavour}));
    name(root_, volume);
    set(root_, {{0, 2}, {3, 72}, {78, -1}, {79, root_ + 1}, {127, 1}});
  }

  void addFile(const std::string& path, const Data& data) {
    const bool fast = flavour_ % 2 == 1;
    const int header = addEntry(path, -3), room = fast ? 512 : 488;
    set(header, {{81, std::ssize(data)}});
    for (int k = 0, list = header, previous = header; k * room < std::ssize(data); ++k) {
      if (k > 0 && k % 72 == 0) {
        const int more = allocate();
        set(list, {{126, more}});
        set(list = more, {{0, 16}, {1, more}, {125, header}, {127, -3}});
      }
      const int block = allocate();
      const Data piece = data.substr(k * room, room);
      image.replace(512 * block + 512 - room, piece.size(), piece);
      set(list, {{2, k % 72 + 1}, {77 - k % 72, block}});
      if (!fast) set(block, {{0, 8}, {1, header}, {2, k + 1}, {3, std::ssize(piece)}});
      if (!fast || k == 0) set(previous, {{4, block}});
      previous = block;
    }
  }

  Data image;

 private:
  int allocate() { return last_ = last_ + 1 < std::ssize(image) / 512 ? last_ + 1 : 2; }
  void name(int block, const std::string& text) {
    image.replace(512 * block + 432, text.size() + 1, writers::bytes({std::ssize(text)}) + text);
  }
  void set(int block, std::initializer_list<std::pair<int, long>> fields) {
    for (const auto& [field, value] : fields) patchBlock(image, block, field, value);
  }

  int slotOf(const std::string& text) const {
    unsigned hash = text.size();
    for (const unsigned char c : text) {
      const bool lower = (c >= 'a' && c <= 'z') || (flavour_ >= 2 && c >= 224 && c <= 254 && c != 247);
      hash = (hash * 13 + (lower ? c - 32 : c)) & 0x7FF;
    }
    return static_cast<int>(6 + hash % 72);
  }

  int addEntry(const std::string& path, int subtype) {
    if (entries_.contains(path)) return entries_[path];
    const std::size_t slash = path.rfind('/');
    const int parent = slash == Data::npos ? root_ : addEntry(path.substr(0, slash), 2), block = allocate();
    const std::string own = path.substr(slash + 1);
    name(block, own);
    set(block, {{0, 2}, {1, block}, {124, longAt(image, parent, slotOf(own))}, {125, parent}, {127, subtype}});
    set(parent, {{slotOf(own), block}});
    return entries_[path] = block;
  }

  int flavour_, root_, last_;
  std::map<std::string, int> entries_;
};

}  // namespace

void patchBlock(Data& floppy, int block, int field, long value) {
  const auto put = [&](int at, long word) { floppy.replace(512 * block + 4 * at, 4, writers::longs({word})); };
  put(field, value);
  long sum = 0;
  for (int k = 0; k < 128; ++k) sum += k == 5 ? 0 : longAt(floppy, block, k);
  put(5, static_cast<std::int32_t>(-sum));
}

Data amigaFloppy(const std::string& volume, const Members& members, int flavour, int blocks) {
  FloppyWriter writer(volume, flavour, blocks);
  for (const auto& [path, data] : members) writer.addFile(path, data);
  return writer.image;
}

Data diskMashed(const Data& floppy) {
  using writers::words;
  constexpr long kCylinder = 2 * 11 * 512;
  const long size = std::ssize(floppy), count = (size + kCylinder - 1) / kCylinder;
  const Data header = writers::padded(Data(12, '\0') + words({0, count - 1}) + writers::longs({size, size}), 42) +
                      words({111, 111, 2, 0});
  Data file = "DMS!" + header + words({crc16Of(header)});
  for (long k = 0; k < count; ++k) {
    const Data track = writers::padded(floppy.substr(k * kCylinder, kCylinder), kCylinder);
    const Data head = "TR" + words({k, 0, kCylinder, kCylinder, kCylinder, 0, byteSum(track) & 0xFFFF, crc16Of(track)});
    file += head;
    file += words({crc16Of(head)}) + track;
  }
  return file;
}

Data msaFile(const Data& image) {
  constexpr long kTrack = 9 * 512;
  Data file = writers::words({0x0E0F, 9, 1, 0, std::ssize(image) / kTrack / 2 - 1});
  for (std::size_t start = 0; start < image.size(); start += kTrack) {
    const Data track = image.substr(start, kTrack);
    Data coded;
    for (long at = 0, run = 0; at < kTrack; at += run) {
      run = static_cast<long>(std::min(track.find_first_not_of(track[at], at), track.size())) - at;
      coded += run > 4 || track[at] == '\xE5' ? Data{'\xE5', track[at]} + writers::words({run}) : track.substr(at, run);
    }
    if (std::ssize(coded) >= kTrack) coded = track;
    file += writers::words({std::ssize(coded)}) + coded;
  }
  return file;
}

Data zipFile(const Members& members, int method, long claimedSize) {
  Data file, directory;
  for (const auto& [path, data] : members) {
    const Data facts = littleEndian(10, 4) + littleEndian(method, 6) + littleEndian(crc32Of(data), 4) +
                       littleEndian(data.size(), 4) + littleEndian(claimedSize > 0 ? claimedSize : data.size(), 4) +
                       littleEndian(path.size(), 4);
    for (const Data& part : {"PK\1\2" + littleEndian(10, 2), facts, Data(10, '\0'), littleEndian(file.size(), 4), path})
      directory += part;
    for (const Data& part : {Data("PK\3\4"), facts, path, data}) file += part;
  }
  const Data count = littleEndian(members.size(), 2);
  return file + directory + "PK\5\6" + littleEndian(0, 4) + count + count + littleEndian(directory.size(), 4) +
         littleEndian(file.size(), 6);
}

Data lhaFile(const Members& members) {
  Data file;
  for (const auto& [path, data] : members) {
    Data name = path;
    std::replace(name.begin(), name.end(), '/', '\\');
    const Data header = "-lh0-" + littleEndian(data.size(), 4) + littleEndian(data.size(), 8) +
                        writers::bytes({0x20, 0, std::ssize(name)}) + name + littleEndian(crc16Of(data), 2);
    for (const Data& part : {writers::bytes({std::ssize(header), byteSum(header) & 0xFF}), header, data}) file += part;
  }
  return file + '\0';
}

Data powerPacked(const Data& plain) {
  // In the order of reading, which is from the file's end, and fills the plain bytes from theirs.
  std::vector<bool> bits{false};
  const auto put = [&](unsigned long value, int count) {
    while (count-- > 0) bits.push_back((value >> count & 1) != 0);
  };
  bits.insert(bits.end(), (plain.size() - 1) / 3 * 2, true);
  put((plain.size() - 1) % 3, 2);
  for (auto byte = plain.rbegin(); byte != plain.rend(); ++byte) put(static_cast<unsigned char>(*byte), 8);
  const long skipped = -std::ssize(bits) & 31;
  bits.insert(bits.begin(), skipped, false);
  Data stream(bits.size() / 8, '\0');
  for (std::size_t k = 0; k < bits.size(); ++k) {
    char& byte = stream[stream.size() - 1 - k / 8];
    byte = static_cast<char>(byte | bits[k] << k % 8);
  }
  return "PP20" + writers::bytes({9, 10, 12, 13}) + stream + writers::longs({std::ssize(plain) << 8 | skipped});
}

}  // namespace reimagine::test
