#include <csignal>
#include <new>

#include "cli/common/command.hpp"
#include "cli/common/suggestion.hpp"
#include "cli/parser.hpp"
#include "cli/usage/usage.hpp"

namespace knotprob::cli {
namespace {

constexpr int status_done = 0;
constexpr int status_failed = 1;
constexpr int status_bad_usage = 2;

const CommandUsage& command_named(const std::string& name) {
  if (const CommandUsage* command = program_usage().find(name)) return *command;
  std::vector<std::string> known;
  for (const CommandUsage& command : program_usage().commands) known.push_back(command.name);
  throw UsageError("there is no command '" + name + "'" + suggestion(name, known));
}

[[noreturn]] void refuse_first_option(const std::string& word) {
  const std::string name = word.substr(0, word.find('='));
  const auto has_it = [&](const CommandUsage& command) { return command.arguments.find(name) != nullptr; };
  if (std::ranges::any_of(program_usage().commands, has_it)) throw UsageError(name + " belongs after a command");
  refuse_option(program_usage().options, name);
}

void parse_and_run(int argc, char** argv, Output& output) {
  std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
  if (!words.empty() && words[0] == "--") words.erase(words.begin());
  if (words.empty()) throw UsageError("a command is required");
  const std::string& first = words[0];
  if (first == "--version") return output.write("knotprob " + std::string(ProgramUsage::version) + '\n');
  if (first == "--help" || first == "-h" || first == "help") {
    const bool of_program = words.size() == 1 || words[1].starts_with('-');
    return output.write(of_program ? help_text(program_usage()) : help_text(command_named(words[1])));
  }
  if (first.starts_with('-')) refuse_first_option(first);
  const CommandUsage& command = command_named(first);
  if (parse_words(command.arguments, std::span(words).subspan(1)) == Request::help) {
    return output.write(help_text(command));
  }
  commands().at(first).command->run(output);
}

/// What a command printed before it failed is still written.
void run_and_flush(int argc, char** argv) {
  Output output;
  try {
    parse_and_run(argc, argv, output);
  } catch (...) {
    try {
      output.flush();
    } catch (const ClosedPipe&) {  // NOLINT(bugprone-empty-catch): the command's own failure is the one to report
    }
    throw;
  }
  output.flush();
}

int exit_status(int argc, char** argv) {
  try {
    run_and_flush(argc, argv);
    return status_done;
  } catch (const ClosedPipe&) {
    return status_done;
  } catch (const UsageError& error) {
    const std::string command = argc > 1 && commands().contains(argv[1]) ? std::string(argv[1]) + ' ' : "";
    print_diagnostic(std::string(error.what()) + "\nSee 'knotprob " + command + "--help'.");
    return status_bad_usage;
  } catch (const std::bad_alloc&) {
    print_diagnostic("out of memory");
  } catch (const std::exception& error) {
    print_diagnostic(error.what());
  }
  return status_failed;
}

}  // namespace
}  // namespace knotprob::cli

int main(int argc, char** argv) {
  // A write to a closed pipe, or past the limit on a file's size, then fails with a cause that `Output` reads.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  return knotprob::cli::exit_status(argc, argv);
}
