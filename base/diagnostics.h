// How trouble travels: an Error stops the job, a warning says what was left out, a note is only advice.
#pragma once

#include <fmt/core.h>

#include <mutex>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

namespace reimagine {

/// Bad usage, bad input or a failed write. The message names the file and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// One of base/limits.h was passed. Readers that recover from damage let this through.
class LimitError : public Error {
 public:
  using Error::Error;
};

template <class Kind = Error, class... Args>
[[noreturn]] void fail(fmt::format_string<Args...> format, Args&&... args) {
  throw Kind(fmt::format(format, std::forward<Args>(args)...));
}

/// Collects warnings and notes, each text once, from any thread.
class Diagnostics {
 public:
  template <class... Args>
  void warn(fmt::format_string<Args...> format, Args&&... args) {
    add(warnings_, fmt::format(format, std::forward<Args>(args)...));
  }

  template <class... Args>
  void note(fmt::format_string<Args...> format, Args&&... args) {
    add(notes_, fmt::format(format, std::forward<Args>(args)...));
  }

  /// In order of arrival, leaving out the first `skip`.
  std::vector<std::string> warnings(std::size_t skip = 0) const { return copy(warnings_, skip); }
  std::vector<std::string> notes(std::size_t skip = 0) const { return copy(notes_, skip); }

 private:
  void add(std::vector<std::string>& list, const std::string& text);
  std::vector<std::string> copy(const std::vector<std::string>& list, std::size_t skip) const;

  mutable std::mutex mutex_;
  std::set<std::string> seen_;
  std::vector<std::string> warnings_, notes_;
};

}  // namespace reimagine
