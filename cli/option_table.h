// A command and its options, as a table. The parser, the help, the manual page and the completions are made from it.
#pragma once

#include <functional>
#include <memory>

#include "cli/job.h"
#include "cli/values.h"

namespace reimagine {

using Text = const std::string&;

struct Option {
  std::string names;  ///< "-o,--output"
  std::string form;   ///< of its value, as in "WxH"; empty for a flag
  std::string help, heading;
  /// Called each time that it is given. What it refuses is reported with the option's name.
  std::function<void(Text)> take;
  std::vector<std::string> choices{};
  bool required = false;

  std::string longName() const { return names.substr(names.rfind(',') + 1); }
};

struct Operand {
  std::string name, help;
  std::function<void(Text)> take;
  bool repeats = false;
};

struct Command {
  std::string name, help;
  std::vector<Operand> operands{};
  std::vector<Option> options{};
  std::function<ExitStatus(Job&)> run{};

  void addOperand(Text operand, Path& target, Text what) {
    operands.push_back({operand, what, [&target](Text text) { target = text; }});
  }
};

/// `declare` ties the command's options to the fields of a `Values`, which `run` is then given.
template <class Values>
Command makeCommand(Text name, Text help, void (*declare)(Command&, Values&), ExitStatus (*run)(const Values&, Job&)) {
  const auto values = std::make_shared<Values>();
  Command command{name, help};
  declare(command, *values);
  command.run = [values, run](Job& job) { return run(*values, job); };
  return command;
}

/// Adds options to a command, under one heading of its help.
class Options {
 public:
  Options(Command& command, std::string heading) : command_(command), heading_(std::move(heading)) {}

  Option& value(Text names, Text form, Text help, std::function<void(Text)> take) const {
    return command_.options.emplace_back(Option{names, form, help, heading_, std::move(take)});
  }

  void flag(Text names, bool& target, Text help) const {
    value(names, "", help, [&target](Text) { target = true; });
  }

  template <class Target, class Parse>
  Option& parsed(Text names, Text form, Target& target, Parse parse, Text help) const {
    return value(names, form, help, [&target, parse](Text text) { target = parse(text); });
  }

  template <class Target>
  Option& path(Text names, Text form, Target& target, Text help) const {
    return value(names, form, help, [&target](Text text) { target = Path(text); });
  }

  template <class Target>
  void whole(Text name, Target& target, int least, int most, Text help) const {
    value(name, "N", help, [=, &target](Text text) { target = parseWhole(text, least, most); });
  }

  template <class Target>
  void number(Text name, Text form, Target& target, double least, double most, Text help) const {
    value(name, form, help, [=, &target](Text text) { target = parseNumber(text, least, most); });
  }

  template <class Value, class Target>
  Option& choice(Text name, Target& target, const Choices<Value>& choices, Text help) const {
    Option& option =
        value(name, namesOf(choices), help, [=, &target](Text text) { target = parseChoice(text, choices); });
    for (const auto& entry : choices) option.choices.push_back(entry.first);
    return option;
  }

 private:
  Command& command_;
  std::string heading_;
};

}  // namespace reimagine
