#include "cli/common/command.hpp"
#include "cli/usage/usage.hpp"

namespace knotprob::cli {
namespace {

class CompletionCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    const auto read = [this](const std::string& text) { shell_ = choose_word("completion", text, shells_); };
    arguments.positional("SHELL", "bash or zsh", read).words = shells_;
  }

  void run(Output& output) override {
    output.write(shells_[shell_] == "bash" ? bash_completion(program_usage()) : zsh_completion(program_usage()));
  }

 private:
  std::vector<std::string> shells_{"bash", "zsh"};
  std::size_t shell_ = 0;
};

const Registration<CompletionCommand> completion_command("completion", "Print a script that completes these commands",
                                                         R"sh(eval "$(knotprob completion bash)")sh");

}  // namespace
}  // namespace knotprob::cli
