#include <unistd.h>

#include <iostream>
#include <mutex>

#include "cli/command_line.h"
#include "cli/job.h"
#include "files/process.h"

namespace {

/// TBB starts its threads from each other, so a failure to start one is thrown where nothing can catch it.
/// No output has its name before it is whole, so it is safe to leave at once.
[[noreturn]] void reportUncaught() {
  static std::mutex once;
  once.lock();
  const char* cause = "an unknown error";
  try {
    if (std::current_exception()) throw;
  } catch (const std::exception& error) {
    cause = error.what();
  }
  reimagine::ownErrorStream() << "reimagine: error: cannot start or run its threads (" << cause
                              << "); try fewer --threads, or allow more memory\n";
  ::_exit(reimagine::kFailed);
}

}  // namespace

int main(int argc, char** argv) {
  reimagine::prepareProcess();
  std::set_terminate(reportUncaught);
  const bool terminal = ::isatty(STDERR_FILENO) != 0;
  reimagine::ownErrorStream().tie(&std::cout);
  reimagine::Console console(std::cout, reimagine::ownErrorStream(), terminal);
  return reimagine::runCommandLine({argv + 1, argv + argc}, console);
}
