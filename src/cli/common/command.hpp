#pragma once

#include <map>
#include <memory>
#include <string>
#include <utility>

#include "cli/common/arguments.hpp"
#include "cli/common/output.hpp"

namespace knotprob::cli {

class Command {
 public:
  virtual ~Command() = default;

  /// Runs once for every command at each start of the program, so it does no other work.
  virtual void declare(Arguments& arguments) = 0;
  /// Throws `Error` for bad input or a failed check, and `UsageError` for options that do not go together.
  virtual void run(Output& output) = 0;
};

struct CommandEntry {
  std::string summary;
  /// A whole command line, for the help.
  std::string example;
  std::unique_ptr<Command> command;
};

/// By name.
inline std::map<std::string, CommandEntry>& commands() {
  static std::map<std::string, CommandEntry> entries;
  return entries;
}

/// A constant of this type, in a file of commands/, adds a command to the program.
template <class ConcreteCommand>
struct Registration {
  Registration(const std::string& name, std::string summary, std::string example) {
    commands()[name] = {std::move(summary), std::move(example), std::make_unique<ConcreteCommand>()};
  }
};

}  // namespace knotprob::cli
