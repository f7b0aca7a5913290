// What `info` shows of an archive or a floppy.
#pragma once

#include "cli/json.h"
#include "files/tree.h"

namespace reimagine {

/// Its kind, volume name, files, scenes and problems.
Json describeArchive(const FileTree& tree, const Path& path, const Archive& archive);

void printArchive(Console& console, const Json& description);

}  // namespace reimagine
