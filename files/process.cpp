#include "files/process.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>

#include "files/disk.h"

namespace reimagine {

namespace {

class DescriptorBuffer final : public std::streambuf {
 public:
  explicit DescriptorBuffer(int descriptor) : descriptor_(descriptor) {}

 protected:
  std::streamsize xsputn(const char* text, std::streamsize count) override {
    std::streamsize done = 0;
    while (done < count) {
      const ssize_t written = ::write(descriptor_, text + done, count - done);
      if (written <= 0 && errno != EINTR) break;
      done += std::max<ssize_t>(written, 0);
    }
    return done;
  }
  int overflow(int c) override {
    const char character = static_cast<char>(c);
    return xsputn(&character, 1) == 1 ? c : EOF;
  }

 private:
  int descriptor_;
};

int takeErrorDescriptor() {
#ifdef __SANITIZE_ADDRESS__
  return STDERR_FILENO;  // the sanitizers report there
#else
  const int own = ::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 3), nowhere = ::open("/dev/null", O_WRONLY | O_CLOEXEC);
  if (own >= 0 && nowhere >= 0) ::dup2(nowhere, STDERR_FILENO);
  if (nowhere >= 0) ::close(nowhere);
  return own >= 0 ? own : STDERR_FILENO;
#endif
}

}  // namespace

std::ostream& ownErrorStream() {
  static DescriptorBuffer buffer(takeErrorDescriptor());
  static std::ostream stream(&buffer);
  return stream;
}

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
