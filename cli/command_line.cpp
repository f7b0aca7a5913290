// Parses the command line by the commands' tables. The only file that includes CLI11.
#include "cli/command_line.h"

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

#include <CLI/CLI.hpp>

#include "cli/commands.h"

namespace reimagine {
namespace {

void addToParser(CLI::App& parser, const Option& option) {
  if (option.form.empty()) {
    parser
        .add_flag_callback(
            option.names, [&option] { option.take(""); }, option.help)
        ->group(option.heading);
    return;
  }
  const auto takeAll = [&option](const CLI::results_t& texts) {
    for (Text text : texts) {
      try {
        option.take(text);
      } catch (const Error& error) {
        fail("{} {}: {}", option.longName(), text, error.what());
      }
    }
    return true;
  };
  parser.add_option(option.names, takeAll, option.help)
      ->type_name(option.form)
      ->take_all()
      ->group(option.heading)
      ->required(option.required);
}

void addToParser(CLI::App& parser, const Operand& operand) {
  const auto takeAll = [&operand](const std::vector<std::string>& texts) {
    for (Text text : texts) operand.take(text);
  };
  (operand.repeats ? parser.add_option_function<std::vector<std::string>>(operand.name, takeAll, operand.help)
                   : parser.add_option_function<std::string>(operand.name, operand.take, operand.help))
      ->type_name("")
      ->required();
}

ExitStatus runJob(const Command& command, const CommonOptions& common, Console& console) {
  console.setQuiet(common.quiet);
  Job job(console, common.strict);
  const int threads = common.threads.value_or(tbb::this_task_arena::max_concurrency());
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  try {
    return tbb::task_arena(threads).execute([&] { return command.run(job); });
  } catch (...) {
    console.report(job.diagnostics);  // they often explain the error
    throw;
  }
}

/// "; did you mean X?" if one of `names` is near to `typed`.
std::string suggestion(const std::string& typed, const std::vector<std::string>& names) {
  const auto distance = [folded = foldCase(typed)](Text name) {
    const bool related = folded.size() > 3 && (name.starts_with(folded) || folded.starts_with(name));
    return std::min<std::size_t>(editDistance(folded, name), related ? 2 : 99);
  };
  const auto best =
      std::min_element(names.begin(), names.end(), [&](Text a, Text b) { return distance(a) < distance(b); });
  return distance(*best) <= (typed.size() > 4 ? 2U : 1U) ? fmt::format("; did you mean {}?", *best) : "";
}

/// `reimagine FILE` renders it.
void supplyCommand(std::vector<std::string>& arguments, const std::vector<Command>& commands) {
  std::vector<std::string> names;
  names.reserve(commands.size());
  for (const Command& command : commands) names.push_back(command.name);
  if (arguments.empty() || arguments[0].starts_with('-') || std::count(names.begin(), names.end(), arguments[0]) > 0)
    return;
  const std::string first = arguments[0];
  if (inputTree().kindOf(first) == FileTree::Kind::kMissing && first.find_first_of("./") == std::string::npos) {
    const std::string guess = suggestion(first, names);
    fail("{}: there is no such command or file{}", first, guess.empty() ? "; see reimagine --help" : guess);
  }
  arguments.insert(arguments.begin(), "render");
}

/// Refuses the first argument that looks like an option of `command` but is none.
void checkOptionNames(const std::vector<std::string>& arguments, const Command& command) {
  std::vector<std::string> names{"--help"};
  for (const Option& option : command.options) names.push_back(option.longName());
  for (Text argument : arguments) {
    if (argument == "--") return;
    const std::string name = argument.substr(0, argument.find('='));
    const bool oneDash = !name.starts_with("--");
    if (!name.starts_with('-') || name.size() < 4 || std::count(names.begin(), names.end(), name) > 0) continue;
    const std::string guess = suggestion(oneDash ? '-' + name : name, names);
    if (guess.empty() && oneDash) continue;
    fail("{} has no option {}{}", command.name, name,
         guess.empty() ? fmt::format("; see reimagine {} --help", command.name) : guess);
  }
}

ExitStatus parseAndRun(std::vector<std::string> arguments, Console& console) {
  CLI::App app("Renders the scenes of Turbo Silver and Imagine, CAD-3D models and PlayStation animations.",
               "reimagine");
  app.set_version_flag("--version", describeVersion,
                       "Print the version, the libraries and the vector instructions in use");
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(36);
  CommonOptions common;
  const std::vector<Command> commands = allCommands(common);
  const Command* chosen = nullptr;
  for (const Command& command : commands) {
    CLI::App& parser = *app.add_subcommand(command.name, command.help);
    for (const Operand& operand : command.operands) addToParser(parser, operand);
    for (const Option& option : command.options) addToParser(parser, option);
    parser.preparse_callback([&](std::size_t) { chosen = &command; });
  }

  supplyCommand(arguments, commands);
  try {
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));  // as CLI11 takes them
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    console.printVerbatim(text.str());
    return kDone;
  } catch (const CLI::ParseError& error) {
    if (chosen) checkOptionNames(arguments, *chosen);
    fail("{}; see reimagine {}--help", error.what(), chosen ? chosen->name + " " : "");
  }
  if (!chosen) fail("name a command, as in reimagine render SCENE -o picture.png; see reimagine --help");
  return runJob(*chosen, common, console);
}

}  // namespace

std::vector<Command> allCommands(CommonOptions& common) {
  std::vector commands{renderCommand(),  infoCommand(),   compareCommand(),
                       convertCommand(), exportCommand(), galleryCommand()};
  for (Command& command : commands) {
    const Options add(command, "General");
    add.whole("--threads", common.threads, 1, 1024, "How many threads to use (default: one for each core)");
    add.flag("--strict", common.strict, "Stop with status 2 at any warning");
    add.flag("-q,--quiet", common.quiet, "Leave out progress, notes and the closing line");
  }
  return commands;
}

int runCommandLine(std::vector<std::string> arguments, Console& console) {
  try {
    const ExitStatus status = parseAndRun(std::move(arguments), console);
    if (!console.flush()) fail("cannot write to standard output");
    return status;
  } catch (const std::bad_alloc&) {
    console.error("out of memory; try a smaller --size or fewer --threads");
  } catch (const std::exception& error) {
    console.error(error.what());
  }
  return kFailed;
}

}  // namespace reimagine
