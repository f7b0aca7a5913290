#include "files/process.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <csignal>

#include "files/disk.h"

namespace reimagine {

void prepareProcess() {
  // Open for reading only, so that writing to a stream that was closed still fails.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0 && ::open("/dev/null", O_RDONLY) < 0 && ::open("/", O_RDONLY) < 0) ::_exit(2);
  }
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  std::signal(SIGCHLD, SIG_DFL);
}

void* loadFromModule(const Path& name, const Path& installedFolder, const char* symbol) {
  const Path programFolder = identityOf("/proc/self/exe").parent_path();
  const Path module =
      disk().isFile(programFolder / name) ? programFolder / name : programFolder / installedFolder / name;
  void* library = ::dlopen(module.c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* entry = library ? ::dlsym(library, symbol) : nullptr;
  if (!entry) fail("{}", ::dlerror());
  return entry;
}

}  // namespace reimagine
