// make-manual DATADIR: writes the manual page and the shells' completions from the commands' own tables.
#include <fmt/ranges.h>

#include <cstdio>

#include "cli/commands.h"
#include "files/disk.h"
#include "files/output.h"

namespace reimagine {
namespace {

using Commands = std::vector<Command>;

/// With a backslash before each of `specials`.
std::string backslashed(std::string_view text, std::string_view specials) {
  std::string out;
  for (const char c : text) out += specials.find(c) == std::string_view::npos ? std::string{c} : std::string{'\\', c};
  return out;
}

std::string shortName(const Option& option) { return option.names[1] == '-' ? "" : option.names.substr(0, 2); }
bool takesFolder(const Option& option) { return option.form == "DIR"; }
bool takesFile(const Option& option) {
  return option.form == "FILE" || option.form == "PICTURE" || option.form.starts_with("OUT");
}

std::string manualPage(const Commands& commands, std::string_view dataFolder) {
  const auto roff = [](std::string_view text) { return backslashed(text, "-\\"); };
  std::string body;
  for (const Command& command : commands) {
    body += fmt::format(".SS {}\n{}.\n", command.name, roff(command.help));
    for (const Operand& operand : command.operands)
      body += fmt::format(".TP\n.I {}{}\n{}\n", operand.name, operand.repeats ? "..." : "", roff(operand.help));
    for (const Option& option : command.options) {
      const std::string first = shortName(option).empty() ? "" : shortName(option) + ", ";
      const bool listed = !option.choices.empty() && option.form == "NAME";
      body += fmt::format(".TP\n\\fB{}\\fP \\fI{}\\fP\n{}\n", roff(first + option.longName()), roff(option.form),
                          roff(listed ? fmt::format("One of {}", fmt::join(option.choices, ", ")) : option.help));
    }
  }
  const Bytes frame = readFile(REIMAGINE_MANUAL_FRAME);
  return fmt::format(fmt::runtime(std::string(frame.begin(), frame.end())), fmt::arg("commands", body),
                     fmt::arg("data", dataFolder));
}

std::string bashCompletion(const Commands& commands) {
  std::string names, values, options;
  for (const Command& command : commands) {
    names += " " + command.name;
    options += fmt::format("      {}) words='--help", command.name);
    for (const Option& option : command.options) {
      options += " " + option.longName();
      if (!option.choices.empty()) {
        values += fmt::format("    '{} {}') words='{}' ;;\n", command.name, option.longName(),
                              fmt::join(option.choices, " "));
      }
    }
    options += "' ;;\n";
  }
  return fmt::format(R"(# Bash completion for reimagine. Where it offers nothing, Bash completes file names.
_reimagine() {{
  local words=
  if ((COMP_CWORD == 1)); then
    words='--help --version{}'
  elif [[ $2 == -* ]]; then
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi
  case "${{COMP_WORDS[1]}} $3" in
{}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F _reimagine reimagine
)",
                     names, options, values);
}

std::string zshCompletion(const Commands& commands) {
  std::string names, cases;
  for (const Command& command : commands) {
    names += "\n    " + shellWord(command.name + ":" + command.help);
    cases += fmt::format("  {}) _arguments -S --help", command.name);
    for (const Option& option : command.options) {
      const std::string action = !option.choices.empty() ? fmt::format("({})", fmt::join(option.choices, " "))
                                 : takesFolder(option)   ? "_files -/"
                                 : takesFile(option)     ? "_files"
                                                         : " ";
      const std::string value = option.form.empty() ? "" : fmt::format(":{}:{}", backslashed(option.form, ":"), action);
      for (const std::string& name : {shortName(option), option.longName()}) {
        if (!name.empty())
          cases += " \\\n    " + shellWord(fmt::format("*{}[{}]{}", name, backslashed(option.help, "[]:"), value));
      }
    }
    cases += " \\\n    '*:file:_files' ;;\n";
  }
  return fmt::format(R"(#compdef reimagine
if ((CURRENT == 2)); then
  local -a commands=({}
  )
  _describe command commands
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)",
                     names, cases);
}

std::string fishCompletion(const Commands& commands) {
  const auto quoted = [](std::string_view text) { return "'" + backslashed(text, "'\\") + "'"; };
  std::string text;
  for (const Command& command : commands) {
    text += fmt::format("complete -c reimagine -n __fish_use_subcommand -f -a {} -d {}\n", command.name,
                        quoted(command.help));
    for (const Option& option : command.options) {
      const std::string value = !option.choices.empty() ? fmt::format(" -x -a '{}'", fmt::join(option.choices, " "))
                                : takesFile(option) || takesFolder(option) ? " -r"
                                : option.form.empty()                      ? ""
                                                                           : " -x";
      text += fmt::format("complete -c reimagine -n '__fish_seen_subcommand_from {}'{} -l {}{} -d {}\n", command.name,
                          shortName(option).empty() ? "" : " -s " + shortName(option).substr(1),
                          option.longName().substr(2), value, quoted(option.help));
    }
  }
  return text;
}

}  // namespace
}  // namespace reimagine

int main(int argc, char** argv) try {
  using namespace reimagine;
  if (argc != 2) fail("usage: make-manual DATADIR");
  CommonOptions common;
  const Commands commands = allCommands(common);
  writeFile("reimagine.1", manualPage(commands, argv[1]));
  writeFile("reimagine.bash", bashCompletion(commands));
  writeFile("_reimagine", zshCompletion(commands));
  writeFile("reimagine.fish", fishCompletion(commands));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
