#include "files/foreign_files.h"

#include "files/archives/containers.h"

namespace reimagine {

std::string explainPacked(ByteSpan bytes) {
  if (startsWith(bytes, "PX20"))
    return "it is packed and encrypted with PowerPacker; unpack it on an Amiga or in an emulator, with its password";
  if (startsWith(bytes, "LZX")) return "it is an LZX archive; extract it first, with `unar FILE` (Debian: unar)";
  const archives::Container* container = archives::containerOf(bytes);
  return container ? fmt::format("it is {}, and cannot be unpacked", container->description) : "";
}

}  // namespace reimagine
