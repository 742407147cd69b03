#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/progress_bar.hpp"
#include "knotprob/census.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {
namespace {

class StatsCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_listed_crossings());
    add_format(arguments, format_);
    add_threads(arguments, threads_);
  }

  void run(Output& output) override {
    const auto report = statistics_report(crossings_.first, crossings_.last, with_progress_bar(threads_));
    output.write(format_report(report, format_));
  }

 private:
  CrossingRange crossings_;
  ReportFormat format_ = ReportFormat::table;
  int threads_ = 0;
};

const Registration<StatsCommand> stats_command("stats", "Tabulate shadows: counts, symmetry, faces and summands",
                                               "knotprob stats 3..10 --format csv");

}  // namespace
}  // namespace knotprob::cli
