#include "cli/usage/usage.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/common/command.hpp"

namespace knotprob::cli {
namespace {

ProgramUsage declare_all() {
  const auto add_help = [](Arguments& arguments) {
    arguments.option("-h,--help", "", "Print the help and exit", Presence::optional, nullptr);
  };
  ProgramUsage program;
  add_help(program.options);
  program.options.option("--version", "", "Print the version and exit", Presence::optional, nullptr);
  for (const auto& [name, entry] : commands()) {
    program.commands.push_back({name, entry.summary, entry.example, {}});
    entry.command->declare(program.commands.back().arguments);
    add_help(program.commands.back().arguments);
  }
  return program;
}

}  // namespace

const CommandUsage* ProgramUsage::find(std::string_view name) const {
  const auto found = std::ranges::find(commands, name, &CommandUsage::name);
  return found == commands.end() ? nullptr : &*found;
}

const ProgramUsage& program_usage() {
  static const ProgramUsage program = declare_all();
  return program;
}

std::string signature_of(const Parameter& parameter) {
  if (parameter.is_positional()) return parameter.placeholder;
  return fmt::format("{}{}{}", fmt::join(parameter.names, ", "), parameter.takes_value() ? " " : "",
                     parameter.placeholder);
}

std::string synopsis(const CommandUsage& command) {
  std::string line = fmt::format("knotprob {} [OPTIONS]", command.name);
  for (const Parameter& parameter : command.arguments.parameters()) {
    if (parameter.presence == Presence::required) {
      line += ' ' + signature_of(parameter);
    } else if (parameter.is_positional()) {
      line += fmt::format(" [{}...]", parameter.placeholder);
    }
  }
  return line;
}

}  // namespace knotprob::cli
