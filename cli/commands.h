// The commands, one file each, with their options beside their code.
#pragma once

#include "cli/option_table.h"

namespace reimagine {

Command renderCommand();
Command infoCommand();
Command compareCommand();
Command convertCommand();
Command exportCommand();
Command galleryCommand();

struct CommonOptions {
  std::optional<int> threads;
  bool strict = false, quiet = false;
};

/// All of the above, each also with the options that set `common`.
std::vector<Command> allCommands(CommonOptions& common);

/// "1.0.0"
std::string_view programVersion();

/// The version, the libraries and the vector instructions in use.
std::string describeVersion();

}  // namespace reimagine
