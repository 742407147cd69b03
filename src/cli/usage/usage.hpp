#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/common/arguments.hpp"

// The texts that are made from the commands' declarations.
namespace knotprob::cli {

struct CommandUsage {
  std::string name;
  std::string summary;
  std::string example;
  /// With `--help`.
  Arguments arguments;
};

struct ProgramUsage {
  static constexpr std::string_view version = KNOTPROB_VERSION;
  static constexpr std::string_view summary = "Exact knot probabilities in random diagrams";
  static constexpr std::string_view example = "knotprob census 10 --top 5";

  /// Those that stand in place of a command.
  Arguments options;
  std::vector<CommandUsage> commands;

  /// Null if there is no such command.
  [[nodiscard]] const CommandUsage* find(std::string_view name) const;
};

/// Of the registered commands, each of which declares its arguments at the first call.
const ProgramUsage& program_usage();

/// Such as `knotprob sample [OPTIONS] N --samples M`.
std::string synopsis(const CommandUsage& command);
/// Such as `-o, --output FILE`.
std::string signature_of(const Parameter& parameter);

std::string help_text(const ProgramUsage& program);
std::string help_text(const CommandUsage& command);
/// In roff, for section 1.
std::string manual_page(const ProgramUsage& program);
std::string bash_completion(const ProgramUsage& program);
std::string zsh_completion(const ProgramUsage& program);

}  // namespace knotprob::cli
