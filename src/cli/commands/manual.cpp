#include "cli/common/command.hpp"
#include "cli/usage/usage.hpp"

namespace knotprob::cli {
namespace {

class ManualCommand : public Command {
 public:
  void declare(Arguments& /*arguments*/) override {}
  void run(Output& output) override { output.write(manual_page(program_usage())); }
};

const Registration<ManualCommand> manual_command("manual", "Print the man page, in roff",
                                                 "knotprob manual > knotprob.1");

}  // namespace
}  // namespace knotprob::cli
