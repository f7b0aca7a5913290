// The running program's own affairs with the system.
#pragma once

#include <ostream>

#include "files/path.h"

namespace reimagine {

/// Undoes what a parent process may have left behind: closed standard streams, whose numbers an output would take, and
/// signals that would end the program in silence or lose a child's status.
void prepareProcess();

/// The standard error stream, for our own use alone: from the first call on, what a library prints there is lost.
std::ostream& ownErrorStream();

/// Loads the module `name`, which lies beside the program or in `installedFolder` as seen from there, and finds
/// `symbol` in it. Throws with the system's reason.
void* loadFromModule(const Path& name, const Path& installedFolder, const char* symbol);

}  // namespace reimagine
