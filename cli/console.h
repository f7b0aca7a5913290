// Everything that the user reads. Results go to stdout; progress, warnings and errors to stderr.
#pragma once

#include <mutex>
#include <ostream>
#include <string>

#include "base/diagnostics.h"

namespace reimagine {

/// Safe to share between threads. Control characters never get through it.
class Console {
 public:
  Console(std::ostream& out, std::ostream& err, bool terminal) : out_(out), err_(err), terminal_(terminal) {}

  /// Leaves out progress, notes and summaries.
  void setQuiet(bool quiet) { quiet_ = quiet; }
  bool showsProgress() const { return terminal_ && !quiet_; }

  /// One line of a result.
  template <class... Args>
  void print(fmt::format_string<Args...> format, Args&&... args) {
    printLine(fmt::format(format, std::forward<Args>(args)...));
  }
  /// A result that is already safe, such as JSON or the help.
  void printVerbatim(std::string_view text);
  /// The closing line of a job.
  void summary(std::string_view line);
  void error(std::string_view message);
  /// Shows the warnings and notes that are new since the last call.
  void report(const Diagnostics& diagnostics);
  /// A line that the next output replaces.
  void status(std::string_view line);

  /// Whether all results were written.
  bool flush();

 private:
  void printLine(std::string_view line);
  void write(std::ostream& stream, std::string_view text);

  std::ostream &out_, &err_;
  bool terminal_, quiet_ = false, statusShown_ = false;
  std::size_t warningsShown_ = 0, notesShown_ = 0;
  std::recursive_mutex mutex_;
};

/// "1 frame", "2 frames".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace reimagine
