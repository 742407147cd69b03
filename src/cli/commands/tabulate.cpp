#include "knotprob/tabulate.hpp"

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/progress_bar.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {
namespace {

class TabulateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_tabulate_crossings());
    add_format(arguments, format_);
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    const auto knots = tabulate_range(crossings_.first, crossings_.last, with_progress_bar(threads_));
    output.write(format_report(tabulate_report(crossings_.first, knots), format_));
  }

 private:
  CrossingRange crossings_;
  ReportFormat format_ = ReportFormat::table;
  int threads_ = 0;
};

const Registration<TabulateCommand> tabulate_command("tabulate",
                                                     "Derive the prime knots, with their codes and symmetries",
                                                     "knotprob tabulate 8 --format csv");

}  // namespace
}  // namespace knotprob::cli
