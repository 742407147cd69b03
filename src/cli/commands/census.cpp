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
    add_model(arguments, model_);
    std::vector<std::pair<std::string, std::optional<Quantity>>> choices;
    for (const Quantity quantity : quantities()) choices.emplace_back(word(quantity), quantity);
    arguments.choice("--by", "Count by this invariant of the knot, and give its mean", by_, choices);
    selection_.declare(arguments);
    work_.declare(arguments);
  }

  void run(Output& output) override {
    const int components = links_.components();
    if (links_.has_links() && (by_ || model_ != DiagramModel())) {
      throw UsageError("--links takes no other model, and no --by: those are of knots");
    }
    if (by_ && selection_.chooses_rows())
      throw UsageError("--by has rows of values; --knot, --top and --merge choose types");
    if (model_.alternating && work_.shard()) throw UsageError("--alternating is quick, and has no parts for --shard");
    links_.has_links() ? count_links(components, output) : count_knots(output);
  }

 private:
  void count_knots(Output& output) const {
    const KnotSelection selection = selection_.request().of_knots();
    const RunOptions options = work_.run_options();
    const auto [first, last] = crossings_;
    if (const auto shard = work_.shard()) return census_shard(last, *shard, options);
    if (by_) {
      return output.write(
          format_report(value_census_report(census_by(*by_, first, last, options, model_)), selection_.format()));
    }
    print_census(census_range(first, last, options, model_), selection, selection_.length(output), selection_.format(),
                 [&](std::string_view text) { output.write(text); });
  }

  void count_links(int components, Output& output) const {
    const LinkSelection selection = selection_.request().of_links(components);
    const RunOptions options = work_.run_options();
    if (const auto shard = work_.shard()) return link_census_shard(crossings_.last, *shard, options);
    std::vector<LinkCensus> censuses = link_census_range(crossings_.first, crossings_.last, options);
    for (LinkCensus& size : censuses) size = with_components(size, components);
    print_census(censuses, selection, selection_.length(output), selection_.format(),
                 [&](std::string_view text) { output.write(text); });
  }

  CrossingRange crossings_;
  LinkOptions links_;
  DiagramModel model_;
  std::optional<Quantity> by_;
  SelectionOptions selection_;
  WorkOptions work_;
};

const Registration<CensusCommand> census_command("census", "Count the diagrams of each knot or link, exactly",
                                                 "knotprob census 3..10 --knot 4_1 --format csv");

}  // namespace
}  // namespace knotprob::cli
