#include "files/child_process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <utility>

namespace reimagine {

ChildProcess::ChildProcess(std::vector<std::string> arguments, Pipe direction) {
  std::array<int, 2> pipe{};
  output_.reset(::fdopen(::memfd_create("output", MFD_CLOEXEC), "r"));
  if (!output_ || ::pipe2(pipe.data(), O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category());
  const bool reading = direction == Pipe::kFromItsOutput;
  File theirs(::fdopen(pipe[0], "r"), &std::fclose);
  pipe_.reset(::fdopen(pipe[1], "w"));
  if (!theirs || !pipe_) throw std::system_error(errno, std::generic_category());
  if (reading) std::swap(theirs, pipe_);

  std::vector<char*> pointers(arguments.size() + 1);
  for (std::size_t k = 0; k < arguments.size(); ++k) pointers[k] = arguments[k].data();
  posix_spawn_file_actions_t actions;
  ::posix_spawn_file_actions_init(&actions);
  ::posix_spawn_file_actions_adddup2(&actions, ::fileno(output_.get()), STDOUT_FILENO);
  ::posix_spawn_file_actions_adddup2(&actions, ::fileno(output_.get()), STDERR_FILENO);
  ::posix_spawn_file_actions_adddup2(&actions, ::fileno(theirs.get()), reading ? STDOUT_FILENO : STDIN_FILENO);
  const int error = ::posix_spawnp(&id_, pointers[0], &actions, nullptr, pointers.data(), environ);
  ::posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category());
}

ChildProcess::~ChildProcess() {
  if (id_ == 0) return;
  signal(SIGKILL);
  ::waitpid(id_, nullptr, 0);
}

bool ChildProcess::write(ByteSpan bytes) {
  return std::fwrite(bytes.data(), 1, bytes.size(), pipe_.get()) == bytes.size();
}

bool ChildProcess::read(std::span<std::uint8_t> bytes) {
  return std::fread(bytes.data(), 1, bytes.size(), pipe_.get()) == bytes.size();
}

void ChildProcess::signal(int number) const {
  if (id_ != 0) ::kill(id_, number);
}

ChildProcess::Outcome ChildProcess::finish() {
  pipe_.reset();
  int status = 0;

  const pid_t id = std::exchange(id_, 0);
  while (::waitpid(id, &status, 0) < 0) {
    if (errno != EINTR) throw std::system_error(errno, std::generic_category());
  }
  Outcome outcome{WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), ""};
  std::rewind(output_.get());
  for (int c = 0; (c = std::fgetc(output_.get())) != EOF;) outcome.output += static_cast<char>(c);
  return outcome;
}

}  // namespace reimagine
