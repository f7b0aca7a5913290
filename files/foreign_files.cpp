#include "files/foreign_files.h"

#include <array>

namespace reimagine {
namespace {

struct Packing {
  std::string_view magic;
  std::size_t offset;
  std::string_view what, remedy;
};

constexpr std::string_view kAncient = "unpack it first, with `ancient decompress IN OUT` (Debian: ancient)";

constexpr std::array kPackings = std::to_array<Packing>({
    {"PP20", 0, "packed with PowerPacker", kAncient},
    {"PP11", 0, "packed with PowerPacker", kAncient},
    {"PX20", 0, "packed and encrypted with PowerPacker", "unpack it on an Amiga or in an emulator, with its password"},
    {"XPKF", 0, "packed with XPK", kAncient},
    {"IMP!", 0, "packed with File Imploder", kAncient},
    {"CrM", 0, "packed with Crunch-Mania", kAncient},
    {"DMS!", 0, "a DiskMasher disk image", "turn it into an ADF with `xdms u FILE` (Debian: xdms), then extract that"},
    {"-lh", 2, "an LhA archive", "extract it first, with `lha x FILE` (Debian: lhasa)"},
    {"LZX", 0, "an LZX archive", "extract it first, with `unar FILE` (Debian: unar)"},
    {"DOS", 0, "an Amiga disk image (ADF)", "extract its files first, with `unadf FILE` (Debian: unadf)"},
    {"PK\3\4", 0, "a ZIP archive", "extract it first, with `unzip FILE`"},
    {"\x1F\x8B", 0, "packed with gzip", "unpack it first, with `gunzip`"},
});

}  // namespace

std::string explainPacked(ByteSpan bytes) {
  for (const auto& [magic, offset, what, remedy] : kPackings) {
    if (startsWith(bytes, magic, offset)) return fmt::format("it is {}; {}", what, remedy);
  }
  return "";
}

}  // namespace reimagine
