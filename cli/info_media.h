// What `info` says of a file that is no scene: a picture, an animation or a TOD.
#pragma once

#include "cli/job.h"
#include "cli/json.h"

namespace reimagine {

/// Its facts, under the names of `info --json`. Null for any other file.
Json describeMedia(const FileTree& tree, const Path& path, Diagnostics& diagnostics);

/// The same in lines.
void printMedia(Console& console, const Json& facts);

}  // namespace reimagine
