// What every command works with.
#pragma once

#include "cli/console.h"
#include "files/archives/archive_tree.h"

namespace reimagine {

enum ExitStatus { kDone = 0, kDifferent = 1, kFailed = 2 };

class Job {
 public:
  Job(Console& output, bool strict) : console(output), strict_(strict) {}

  /// Shows new warnings. Under `--strict` the first of them stops the job, so call it before writing anything.
  void checkpoint() {
    console.report(diagnostics);
    const std::size_t warnings = strict_ ? diagnostics.warnings().size() : 0;
    if (warnings > 0) fail("stopped by --strict after {}", counted(warnings, "warning"));
  }

  Console& console;
  Diagnostics diagnostics;
  const FileTree& files = inputTree();

 private:
  bool strict_;
};

}  // namespace reimagine
