#include "cli/console.h"

#include <utility>

#include "base/text.h"

namespace reimagine {

void Console::write(std::ostream& stream, std::string_view text) {
  const std::scoped_lock lock(mutex_);
  if (std::exchange(statusShown_, false)) err_ << "\r\x1b[K";
  stream << text << std::flush;
}

void Console::printLine(std::string_view line) { write(out_, printable(line) + '\n'); }

void Console::printVerbatim(std::string_view text) { write(out_, text); }

void Console::summary(std::string_view line) {
  if (!quiet_) printLine(line);
}

void Console::error(std::string_view message) { write(err_, "reimagine: error: " + printable(message) + '\n'); }

void Console::report(const Diagnostics& diagnostics) {
  const std::scoped_lock lock(mutex_);
  for (const std::string& warning : diagnostics.warnings(warningsShown_)) {
    write(err_, "reimagine: warning: " + warning + '\n');
    ++warningsShown_;
  }
  for (const std::string& note : diagnostics.notes(notesShown_)) {
    if (!quiet_) write(err_, "reimagine: note: " + note + '\n');
    ++notesShown_;
  }
}

void Console::status(std::string_view line) {
  const std::scoped_lock lock(mutex_);
  if (!showsProgress()) return;
  write(err_, line);
  statusShown_ = !line.empty();
}

bool Console::flush() { return out_.flush().good(); }

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace reimagine
