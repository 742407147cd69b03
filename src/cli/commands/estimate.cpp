#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/progress_bar.hpp"
#include "cli/common/sample_options.hpp"
#include "cli/common/selection_options.hpp"
#include "knotprob/reports/estimate_report.hpp"
#include "knotprob/sample/cost.hpp"

namespace knotprob::cli {
namespace {

class EstimateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    options_.declare(arguments, fmt::format("The number of crossings, at most {}, or a range", max_sample_crossings()));
    selection_.declare(arguments);
    add_effort(arguments, effort_);
  }

  void run(Output& output) override {
    internal::check_estimate_size(options_.crossings.last, options_.samples);
    const internal::KnotListing listing = selection_.listing(output);
    const std::uint64_t seed = options_.choose_seed();
    std::vector<Estimate> estimates;
    for (int n = options_.crossings.first; n <= options_.crossings.last; ++n) {
      estimates.push_back(estimate(n, options_.samples, seed, effort_, with_progress_bar(options_.threads)));
    }
    output.write(internal::format_report(internal::estimate_report(estimates, listing), selection_.format()));
  }

 private:
  SampleOptions options_;
  SelectionOptions selection_;
  int effort_ = default_effort;
};

const Registration<EstimateCommand> estimate_command("estimate",
                                                     "Estimate each knot's probability from random diagrams",
                                                     "knotprob estimate 30 --samples 10000 --seed 1 --merge --top 5");

}  // namespace
}  // namespace knotprob::cli
