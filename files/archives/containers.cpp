#include "files/archives/containers.h"

#include <array>

#include "files/archives/amiga_dos.h"
#include "files/archives/atari.h"
#include "files/archives/gzip.h"
#include "files/archives/unpackers.h"
#include "files/process.h"

namespace reimagine::archives {
namespace {

const Unpackers& unpackers() {
  static const auto* const kLoaded = reinterpret_cast<const Unpackers* (*)()>(
      loadFromModule(REIMAGINE_UNPACKERS, REIMAGINE_UNPACKERS_FOLDER, "reimagineUnpackers"))();
  return *kLoaded;
}

Bytes byAncient(ByteSpan bytes, Allowance& allowance) { return unpackers().unpack(bytes, allowance); }
void byLibarchive(ByteSpan bytes, Allowance& allowance, Contents& out) { unpackers().read(bytes, allowance, out); }

bool startsWithAny(ByteSpan bytes, std::initializer_list<std::string_view> magics) {
  return std::any_of(magics.begin(), magics.end(), [&](std::string_view magic) { return startsWith(bytes, magic); });
}

bool isPowerPacked(ByteSpan b) { return startsWithAny(b, {"PP20", "PP11"}); }
bool isXpk(ByteSpan b) { return startsWith(b, "XPKF"); }
bool isImploded(ByteSpan b) { return startsWith(b, "IMP!"); }
bool isCrunchMania(ByteSpan b) { return startsWithAny(b, {"CrM!", "CrM2", "Crm!", "Crm2"}); }
bool isDms(ByteSpan b) { return startsWith(b, "DMS!"); }
bool isLha(ByteSpan b) { return (startsWith(b, "-lh", 2) || startsWith(b, "-lz", 2)) && startsWith(b, "-", 6); }
bool isZip(ByteSpan b) { return startsWithAny(b, {"PK\3\4", "PK\5\6", "PK00PK\3\4"}); }
bool isTar(ByteSpan b) { return startsWith(b, {"ustar\0", 6}, 257) || startsWith(b, {"ustar  \0", 8}, 257); }

constexpr std::array kContainers = std::to_array<Container>({
    {"PowerPacker", "packed with PowerPacker", isPowerPacked, byAncient, nullptr},
    {"XPK", "packed with XPK", isXpk, byAncient, nullptr},
    {"Imploder", "packed with File Imploder", isImploded, byAncient, nullptr},
    {"Crunch-Mania", "packed with Crunch-Mania", isCrunchMania, byAncient, nullptr},
    {"gzip", "packed with gzip", isGzip, gunzip, nullptr},
    {"ADF", "an Amiga floppy (ADF)", isAmigaDos, nullptr, readAmigaDos},
    {"DMS", "an Amiga floppy (DMS)", isDms, byAncient, readAmigaDos},
    {"LhA", "an LhA archive", isLha, nullptr, byLibarchive},
    {"ZIP", "a ZIP archive", isZip, nullptr, byLibarchive},
    {"tar", "a tar archive", isTar, nullptr, byLibarchive},
    {"MSA", "an Atari floppy (MSA)", isMsa, unpackMsa, readAtariFloppy},
    {"ST", "an Atari floppy (ST)", isAtariFloppy, nullptr, readAtariFloppy},
});

}  // namespace

const Container* containerOf(ByteSpan beginning) {
  for (const Container& container : kContainers) {
    if (container.matches(beginning)) return &container;
  }
  return nullptr;
}

}  // namespace reimagine::archives
