#include "knotprob/census.hpp"

#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/options.hpp"
#include "knotprob/results.hpp"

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
    const auto link_range = [&](int first, int last, const RunOptions& options) {
      std::vector<LinkCensus> censuses = link_census_range(first, last, options);
      for (LinkCensus& size : censuses) size = with_components(size, components);
      return censuses;
    };
    if (links_.has_links())
      return count(selection_.request().of_links(components), link_census_shard, link_range, output);
    count(selection_.request().of_knots(), census_shard, census_range, output);
  }

 private:
  void count(const auto& selection, auto count_shard, auto count_range, Output& output) const {
    const RunOptions options = work_.run_options();
    if (const auto shard = work_.shard()) return count_shard(crossings_.last, *shard, options);
    const auto censuses = count_range(crossings_.first, crossings_.last, options);
    const Report report = census_report(censuses, selection, selection_.length(output), options);
    output.write(format_report(report, selection_.format()));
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
