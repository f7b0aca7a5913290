// The only user of libarchive and libancient.
#include <archive.h>
#include <archive_entry.h>
#include <ancient/ancient.hpp>

#include <array>
#include <clocale>
#include <memory>

#include "files/archives/unpackers.h"

namespace reimagine::archives {
namespace {

Bytes unpackWithAncient(ByteSpan bytes, Allowance& allowance) {
  try {
    ancient::Decompressor packed(bytes.data(), bytes.size(), true, true);
    // A DMS may begin at any track.
    const std::size_t offset = packed.getImageOffset().value_or(0);
    allowance.spend(offset + packed.getRawSize().value_or(ancient::Decompressor::getMaxRawSize()));
    Bytes plain = packed.decompress(true);
    plain.insert(plain.begin(), offset, 0);
    return plain;
  } catch (const ancient::VerificationError&) {
    fail("a checksum is wrong");
  } catch (const ancient::Error&) {
    fail("its data is damaged, cut short or of an unknown kind");
  }
}

/// libarchive spells names in the thread's locale, and drops those that it cannot.
class Utf8Locale {
 public:
  Utf8Locale() : utf8_(::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), before_(::uselocale(utf8_)) {}
  ~Utf8Locale() {
    ::uselocale(before_);
    if (utf8_) ::freelocale(utf8_);
  }
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;

 private:
  locale_t utf8_, before_;
};

std::string complaintOf(archive* reader) {
  const char* text = archive_error_string(reader);
  std::string cause = text ? text : "it is damaged or cut short";
  cause.erase(cause.find_last_not_of(" .\n") + 1);
  if (cause.find("ZIP compression method") != std::string::npos) return cause + "; extract it with `unzip`";
  if (cause.find("lzh compression method") != std::string::npos) return cause + "; extract it with `lha x`";
  return cause;
}

Bytes dataOf(archive* reader, archive_entry* entry, Allowance& allowance) {
  if (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry))
    fail("it is a link or a device, which is not followed");
  if (archive_entry_is_encrypted(entry)) fail("it is encrypted; extract it with its password");
  allowance.check(archive_entry_size(entry));
  Bytes bytes;
  std::array<std::uint8_t, 1 << 16> piece;
  while (const la_ssize_t got = archive_read_data(reader, piece.data(), piece.size())) {
    if (got < 0) fail("{}", complaintOf(reader));
    allowance.spend(got);
    if (archive_entry_size_is_set(entry) && std::ssize(bytes) + got > archive_entry_size(entry))
      fail("it unpacks to more than the {} bytes that it claims", archive_entry_size(entry));
    bytes.insert(bytes.end(), piece.begin(), piece.begin() + got);
  }
  bytes.shrink_to_fit();
  return bytes;
}

void readWithLibarchive(ByteSpan bytes, Allowance& allowance, Contents& contents) {
  const Utf8Locale locale;
  const std::unique_ptr<archive, int (*)(archive*)> owner(archive_read_new(), archive_read_free);
  archive* reader = owner.get();
  archive_read_support_format_lha(reader);
  archive_read_support_format_zip(reader);
  archive_read_support_format_tar(reader);
  archive_read_set_format_option(reader, "lha", "hdrcharset", "ISO-8859-1");
  if (archive_read_open_memory(reader, bytes.data(), bytes.size()) < ARCHIVE_WARN)
    fail("it is damaged or cut short before its first member");

  archive_entry* entry = nullptr;
  for (int status = 0; (status = archive_read_next_header(reader, &entry)) != ARCHIVE_EOF;) {
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
      fail("it is damaged or cut short, and any further members are lost");
    const char* stored = archive_entry_pathname(entry);
    const std::string path = stored ? stored : "";
    allowance.spendOnName(path);
    contents.items.push_back(archive_entry_filetype(entry) == AE_IFDIR ? Item{path, true} : fileItem(path, [&] {
      return dataOf(reader, entry, allowance);
    }));
    // Without a stated size, even skipping a member means unpacking it.
    const std::string& damage = contents.items.back().damage;
    if (!damage.empty() && !archive_entry_size_is_set(entry)) fail("nothing can be read after {} ({})", path, damage);
  }
}

}  // namespace
}  // namespace reimagine::archives

extern "C" const reimagine::archives::Unpackers* reimagineUnpackers() {
  using namespace reimagine::archives;
  static constexpr Unpackers kUnpackers{unpackWithAncient, readWithLibarchive};
  return &kUnpackers;
}
