#include "knotprob/changes.hpp"

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/options.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {
namespace {

class ChangesCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_changes_crossings());
    selection_.declare(arguments, "the changes from this type", "changes from each type");
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    const KnotSelection selection = selection_.request().of_knots();
    const std::vector<Changes> results =
        changes_range(crossings_.first, crossings_.last, selection, long_run_options(threads_, ""));
    print_changes(results, selection, selection_.length(output), selection_.format(),
                  [&](std::string_view text) { output.write(text); });
  }

 private:
  CrossingRange crossings_;
  SelectionOptions selection_;
  int threads_ = 0;
};

const Registration<ChangesCommand> changes_command("changes",
                                                   "Count the crossing changes from each knot to each, exactly",
                                                   "knotprob changes 10 --knot 5_2 --top 5");

}  // namespace
}  // namespace knotprob::cli
