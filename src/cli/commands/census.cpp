#include "knotprob/census.hpp"

#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/options.hpp"
#include "cli/common/selection_options.hpp"
#include "cli/common/work_options.hpp"
#include "knotprob/io/results/census_report.hpp"

namespace knotprob::cli {
namespace {

class CensusCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_census_crossings());
    links_.declare(arguments,
                   fmt::format("Count the diagrams of links too, through {} crossings", max_link_census_crossings()));
    selection_.declare(arguments);
    work_.declare(arguments);
  }

  void run(Output& output) override {
    const int components = links_.components();
    links_.has_links() ? count_links(output, components) : count_knots(output);
  }

 private:
  void count_knots(Output& output) const {
    const internal::io::KnotListing listing = selection_.listing(output);
    if (const auto shard = work_.shard()) return census_shard(crossings_.last, *shard, work_.run_options());
    const auto censuses = census_range(crossings_.first, crossings_.last, work_.run_options());
    const internal::io::Report report = internal::io::census_report(censuses, listing, work_.run_options());
    output.write(internal::io::format_report(report, selection_.format()));
  }

  void count_links(Output& output, int components) const {
    const internal::io::LinkListing listing = selection_.link_listing(output);
    internal::io::require_components(listing.selection, components);
    if (const auto shard = work_.shard()) return link_census_shard(crossings_.last, *shard, work_.run_options());
    const auto censuses = link_census_range(crossings_.first, crossings_.last, work_.run_options());
    output.write(internal::io::format_report(internal::io::link_census_report(censuses, components, listing),
                                             selection_.format()));
  }

  CrossingRange crossings_;
  LinkOptions links_;
  SelectionOptions selection_;
  WorkOptions work_;
};

const Registration<CensusCommand> census_command("census", "Count the diagrams of each knot or link, exactly",
                                                 "knotprob census 3..10 --knot 4_1 --format csv");

}  // namespace
}  // namespace knotprob::cli
