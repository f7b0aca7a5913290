// Runs another program, without a shell.
#pragma once

#include <sys/types.h>

#include <cstdio>
#include <memory>

#include "files/byte_reader.h"

namespace reimagine {

/// A running program with a pipe to or from it. If it is not finished, it is killed.
class ChildProcess {
 public:
  enum class Pipe { kToItsInput, kFromItsOutput };

  /// The first argument is looked for in PATH. Throws std::system_error if it does not start.
  explicit ChildProcess(std::vector<std::string> arguments, Pipe direction = Pipe::kToItsInput);
  ~ChildProcess();
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;

  /// False if it no longer reads.
  bool write(ByteSpan bytes);
  /// False if its output ends before `bytes` is full.
  bool read(std::span<std::uint8_t> bytes);
  void signal(int number) const;

  struct Outcome {
    int status;          ///< its exit status, or 128 plus the signal that ended it
    std::string output;  ///< what it wrote to stdout and stderr, but not into the pipe
  };
  /// Closes the pipe and waits for it.
  Outcome finish();

 private:
  using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

  File pipe_{nullptr, &std::fclose}, output_{nullptr, &std::fclose};
  pid_t id_ = 0;
};

}  // namespace reimagine
