#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/progress_bar.hpp"
#include "knotprob/results.hpp"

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
    check_estimate_size(options_.crossings.last, options_.samples, components);
    if (links_.has_links()) {
      return print(output, selection_.request().of_links(components), [&](int n, std::uint64_t seed) {
        return link_estimate(n, options_.samples, seed, components, effort_, with_progress_bar(options_.threads));
      });
    }
    print(output, selection_.request().of_knots(), [&](int n, std::uint64_t seed) {
      return estimate(n, options_.samples, seed, effort_, with_progress_bar(options_.threads));
    });
  }

 private:
  template <class Type>
  void print(Output& output, const SelectionOf<Type>& selection, auto estimate_of) const {
    const std::uint64_t seed = options_.choose_seed();
    std::vector<EstimateOf<Type>> estimates;
    for (int n = options_.crossings.first; n <= options_.crossings.last; ++n) estimates.push_back(estimate_of(n, seed));
    output.write(format_report(estimate_report(estimates, selection, selection_.length(output)), selection_.format()));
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
