#include "knotprob/bounds.hpp"

#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/options.hpp"
#include "knotprob/census.hpp"
#include "knotprob/results.hpp"
#include "knotprob/unknots.hpp"

namespace knotprob::cli {
namespace {

class BoundsCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    add_crossings(arguments, crossings_, max_bounds_crossings());
    const std::string exact_help = fmt::format(
        "Count prime factors exactly through M crossings: at most {} for the unknot (default: 15), and {} for other "
        "knots (default: 13)",
        max_unknots_crossings(), max_census_crossings());
    arguments.option("--exact", "M", exact_help, Presence::optional, [this](const std::string& text) {
      method_.exact = static_cast<int>(parse_number("--exact", text, 0, max_unknots_crossings()));
    });
    arguments.option("--knot", "NAME", "The type to bound (default: the unknot); may be repeated", Presence::repeatable,
                     [this](const std::string& text) { names_.push_back(text); });
    add_format(arguments, format_);
    convention_.declare(arguments);
    work_.declare(arguments);
  }

  void run(Output& output) override {
    std::vector<KnotType> knots(names_.empty() ? 1 : 0);
    for (const std::string& text : names_) knots.push_back(parse_knot(text, convention_.given()));
    if (const auto shard = work_.shard())
      return bounds_shard(crossings_.last, knots, method_, *shard, work_.run_options());
    const auto results = bounds_range(crossings_.first, crossings_.last, knots, method_, work_.run_options());
    output.write(format_report(bounds_report(results, convention_.value()), format_));
  }

 private:
  CrossingRange crossings_;
  BoundsOptions method_;
  std::vector<std::string> names_;
  ReportFormat format_ = ReportFormat::table;
  ConventionOption convention_;
  WorkOptions work_;
};

const Registration<BoundsCommand> bounds_command("bounds",
                                                 "Prove bounds on a knot's probability, past the exact counts",
                                                 "knotprob bounds 14..20 --exact 12 --knot 3_1");

}  // namespace
}  // namespace knotprob::cli
