#include "knotprob/verify.hpp"

#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/progress_bar.hpp"

namespace knotprob::cli {
namespace {

class VerifyCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_verify_crossings());
    add_selection(arguments, "--checks", "Which to run", "check", checks_);
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    require_verifiable(crossings_.last, checks_);
    for (int n = crossings_.first; n <= crossings_.last; ++n) {
      const auto print = [&](const Check& check) {
        output.write(fmt::format("{:6}  {:2}  {}: {}\n", check.held ? "held" : "FAILED", n, check.claim, check.detail));
        output.flush();
      };
      verify(n, checks_, print, with_progress_bar(threads_));
    }
  }

 private:
  CrossingRange crossings_;
  CheckNames checks_ = check_names();
  int threads_ = 0;
};

const Registration<VerifyCommand> verify_command("verify", "Check independent computations against one another",
                                                 "knotprob verify 7");

}  // namespace
}  // namespace knotprob::cli
