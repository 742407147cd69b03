#include <fmt/format.h>

#include "cli/usage/usage.hpp"

namespace knotprob::cli {
namespace {

constexpr std::size_t help_width = 80;

/// Starts at column `indent`, and breaks lines after `separator`.
std::string wrapped(std::string_view text, std::size_t indent, char separator) {
  std::string lines;
  while (indent + text.size() > help_width) {
    const std::size_t end = text.rfind(separator, help_width - indent - 1);
    if (end == std::string_view::npos) break;
    lines.append(text.substr(0, separator == ' ' ? end : end + 1)).append(1, '\n').append(indent, ' ');
    text.remove_prefix(end + 1);
  }
  return lines.append(text);
}

std::string help_section(std::string_view title, const Arguments& arguments, bool positional) {
  constexpr std::size_t indent = 24;
  std::string rows;
  for (const Parameter& parameter : arguments.parameters()) {
    if (parameter.is_positional() != positional) continue;
    const std::string term = "  " + wrapped(signature_of(parameter), 4, '|');
    rows += term.size() + 2 <= indent ? fmt::format("{:{}}", term, indent) : fmt::format("{}\n{:{}}", term, "", indent);
    rows += wrapped(parameter.help, indent, ' ') + '\n';
  }
  return rows.empty() ? "" : fmt::format("\n{}:\n{}", title, rows);
}

}  // namespace

std::string help_text(const ProgramUsage& program) {
  std::string rows;
  for (const CommandUsage& command : program.commands)
    rows += fmt::format("  {:12}{}\n", command.name, command.summary);
  return fmt::format("{}\nUsage: knotprob COMMAND [OPTIONS]\n{}\nCommands:\n{}\nExample:\n  {}\n",
                     ProgramUsage::summary, help_section("Options", program.options, false), rows,
                     ProgramUsage::example);
}

std::string help_text(const CommandUsage& command) {
  return fmt::format("{}\nUsage: {}\n{}{}\nExample:\n  {}\n", command.summary, synopsis(command),
                     help_section("Positionals", command.arguments, true),
                     help_section("Options", command.arguments, false), command.example);
}

}  // namespace knotprob::cli
