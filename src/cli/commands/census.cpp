#include "knotprob/census.hpp"

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/selection_options.hpp"
#include "cli/common/work_options.hpp"
#include "knotprob/reports/census_report.hpp"

namespace knotprob::cli {
namespace {

class CensusCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_census_crossings());
    selection_.declare(arguments);
    work_.declare(arguments);
  }

  void run(Output& output) override {
    const internal::KnotListing listing = selection_.listing(output);
    if (const auto shard = work_.shard()) return census_shard(crossings_.last, *shard, work_.run_options());
    const auto censuses = census_range(crossings_.first, crossings_.last, work_.run_options());
    const internal::Report report = internal::census_report(censuses, listing, work_.run_options());
    output.write(internal::format_report(report, selection_.format()));
  }

 private:
  CrossingRange crossings_;
  SelectionOptions selection_;
  WorkOptions work_;
};

const Registration<CensusCommand> census_command("census", "Count the diagrams of each knot type, exactly",
                                                 "knotprob census 3..10 --knot 4_1 --format csv");

}  // namespace
}  // namespace knotprob::cli
