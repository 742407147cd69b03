#include "knotprob/tabulate.hpp"

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/progress_bar.hpp"
#include "knotprob/io/results/tabulate_report.hpp"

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
    output.write(internal::io::format_report(internal::io::tabulate_report(crossings_.first, knots), format_));
  }

 private:
  CrossingRange crossings_;
  internal::io::ReportFormat format_ = internal::io::ReportFormat::table;
  int threads_ = 0;
};

const Registration<TabulateCommand> tabulate_command("tabulate",
                                                     "Derive the prime knots, with their codes and symmetries",
                                                     "knotprob tabulate 8 --format csv");

}  // namespace
}  // namespace knotprob::cli
