#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/progress_bar.hpp"
#include "cli/common/sample_options.hpp"
#include "cli/common/selection_options.hpp"
#include "knotprob/io/results/census_report.hpp"
#include "knotprob/io/results/estimate_report.hpp"
#include "knotprob/sample/cost.hpp"

namespace knotprob::cli {
namespace {

class EstimateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    options_.declare(arguments, fmt::format("The number of crossings, at most {} ({} with --links), or a range",
                                            max_sample_crossings(), max_link_diagram_crossings()));
    links_.declare(arguments, "Diagrams with any number of components, as census --links counts them");
    selection_.declare(arguments);
    add_effort(arguments, effort_);
  }

  void run(Output& output) override {
    const int components = links_.components();
    internal::sample::check_link_estimate_size(options_.crossings.last, options_.samples, components);
    if (!links_.has_links()) {
      return print(output, selection_.listing(output), [&](int n, std::uint64_t seed, const RunOptions& run) {
        return estimate(n, options_.samples, seed, effort_, run);
      });
    }
    const internal::io::LinkListing listing = selection_.link_listing(output);
    internal::io::require_components(listing.selection, components);
    print(output, listing, [&](int n, std::uint64_t seed, const RunOptions& run) {
      return link_estimate(n, options_.samples, seed, components, effort_, run);
    });
  }

 private:
  template <class Listing, class EstimateOf>
  void print(Output& output, const Listing& listing, EstimateOf estimate_of) const {
    const std::uint64_t seed = options_.choose_seed();
    std::vector<decltype(estimate_of(0, seed, {}))> estimates;
    for (int n = options_.crossings.first; n <= options_.crossings.last; ++n) {
      estimates.push_back(estimate_of(n, seed, with_progress_bar(options_.threads)));
    }
    output.write(internal::io::format_report(internal::io::estimate_report(estimates, listing), selection_.format()));
  }

  LinkOptions links_;
  SampleOptions options_;
  SelectionOptions selection_;
  int effort_ = default_effort;
};

const Registration<EstimateCommand> estimate_command("estimate",
                                                     "Estimate each knot's or link's probability from random diagrams",
                                                     "knotprob estimate 30 --samples 10000 --seed 1 --merge --top 5");

}  // namespace
}  // namespace knotprob::cli
