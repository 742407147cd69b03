#include <fmt/format.h>

#include "cli/common/command.hpp"
#include "cli/common/count_options.hpp"
#include "cli/common/sample_options.hpp"
#include "knotprob/results.hpp"

namespace knotprob::cli {
namespace {

class EstimateCommand : public Command {
 public:
  void declare(Arguments& arguments) override {
    options_.declare(arguments,
                     fmt::format("The number of crossings, at most {} ({} with --links), or a range",
                                 max_chain_crossings(), max_link_diagram_crossings()),
                     "Name so many random diagrams of each N. Without it, the probability of each --knot is found by "
                     "growing its diagrams, however small it is, and polygons are drawn until --precision or --time");
    links_.declare(arguments, "Diagrams with any number of components, as census --links counts them");
    polygons_.declare(arguments);
    arguments.flag("--summands", "The mean number of each prime summand, in place of each type's probability",
                   summands_);
    selection_.declare(arguments);
    arguments.flag("--unnamed", "Split the row ? by the crossings that simplifying leaves, which are an upper bound",
                   unnamed_);
    add_effort(arguments, effort_);
    add_stop_rule(arguments, stop_);
    arguments.option("--exact", "M",
                     fmt::format("Grow from exact counts through M crossings: from 10 to {}, or {} for the unknot "
                                 "(default: {})",
                                 max_census_crossings(), max_unknots_crossings(), default_exact_crossings),
                     Presence::optional, [this](const std::string& text) {
                       exact_ = static_cast<int>(parse_number("--exact", text, 10, max_unknots_crossings()));
                     });
    arguments.flag("--fit", "Print each knot's rate of decay and exponent over the range", fits_);
    work_.declare(arguments);
  }

  void run(Output& output) override {
    const std::optional<PolygonModel> model = polygons_.model(options_, links_);
    if (options_.samples > 0 && (stop_.precision || stop_.seconds)) {
      throw UsageError("--samples does not go with --precision or --time, which choose the number themselves");
    }
    if (unnamed_ && !selection_.request().names.empty()) {
      throw UsageError("--unnamed does not go with --knot, which leaves out the row ?");
    }
    if (model) return name_polygons(output, *model);
    const bool grows = options_.samples == 0 && !summands_;
    check_usage(grows);
    if (grows) return grow(output);
    if (summands_) return count_summands(output);
    const int components = links_.components();
    check_estimate_size(options_.crossings.last, options_.samples, components, options_.method);
    if (links_.has_links()) {
      return tally(output, selection_.request().of_links(components), [&](int n, std::uint64_t seed) {
        return link_estimate(n, options_.samples, seed, components, effort_, work_.run_options(), options_.method);
      });
    }
    tally(output, selection_.request().of_knots(), [&](int n, std::uint64_t seed) {
      return estimate(n, options_.samples, seed, effort_, work_.run_options(), options_.method);
    });
  }

 private:
  void check_usage(bool grows) const {
    const bool has_links = links_.components() != 1 || links_.has_links();
    if (has_links && summands_) throw UsageError("--summands is for knots, and does not go with --links");
    if (!grows && (exact_ || fits_ || work_.is_given())) {
      throw UsageError(
          "--exact, --fit, --work and --shard are for --knot without --samples or --summands; polygons take the last "
          "two");
    }
    if (grows && has_links) throw UsageError("--links needs --samples");
    if (grows && selection_.request().names.empty()) throw UsageError("estimate needs --samples, --knot or --summands");
    if (grows && options_.method == SampleMethod::exact) throw UsageError("--method exact needs --samples");
  }

  [[nodiscard]] UnnamedRows unnamed_rows() const { return unnamed_ ? UnnamedRows::by_crossings : UnnamedRows::one; }

  void name_polygons(Output& output, const PolygonModel& model) const {
    if (exact_ || fits_) throw UsageError("--exact and --fit are for growing diagrams, and do not go with --model");
    const RunOptions options = work_.run_options();
    const std::optional<Shard> shard = work_.shard();
    if (shard && options_.samples == 0) throw UsageError("--shard with --model needs --samples");
    PolygonRequest request{.first = options_.crossings.first,
                           .last = options_.crossings.last,
                           .model = model,
                           .samples = options_.samples,
                           .stop = stop_,
                           .selection = selection_.request().of_knots(),
                           .summands = summands_,
                           .effort = effort_};
    check_polygon_request(request);
    request.seed = options.work_directory.empty() ? options_.choose_seed() : options_.seed.value_or(0);
    if (shard) return polygon_shard(request, *shard, options);
    const Report report =
        polygon_report(request, polygon_estimates(request, options), selection_.length(output), unnamed_rows());
    output.write(format_report(report, selection_.format()));
  }

  void grow(Output& output) const {
    const RunOptions options = work_.run_options();
    GrowthRequest request{options_.crossings.first,
                          options_.crossings.last,
                          selection_.request().of_knots(),
                          0,
                          stop_,
                          exact_.value_or(default_exact_crossings),
                          fits_};
    check_growth_request(request);
    // With a fresh seed, the same command would not find its parts again.
    const bool needs_seed = options.work_directory.empty() && request.last > request.exact;
    request.seed = needs_seed ? options_.choose_seed() : options_.seed.value_or(0);
    if (const auto shard = work_.shard()) return growth_shard(request, *shard, options);
    output.write(format_report(growth_report(growth_estimate(request, options)), selection_.format()));
  }

  void count_summands(Output& output) const {
    SummandRequest request{options_.samples, stop_, selection_.request().of_knots(), options_.method, effort_};
    check_summand_request(options_.crossings.last, request);
    if (request.stop.seconds) *request.stop.seconds /= options_.crossings.last - options_.crossings.first + 1;
    const auto measure = [&](int n, std::uint64_t seed) {
      return summand_means(n, seed, request, work_.run_options());
    };
    const std::vector<SampledMeans> sizes = options_.each_size(measure, selection_.format());
    output.write(format_report(summands_report(sizes, request.selection, selection_.length(output), unnamed_rows()),
                               selection_.format()));
  }

  template <class Type>
  void tally(Output& output, const SelectionOf<Type>& selection, auto estimate_of) const {
    const std::vector<EstimateOf<Type>> estimates = options_.each_size(estimate_of, selection_.format());
    output.write(format_report(estimate_report(estimates, selection, selection_.length(output), unnamed_rows()),
                               selection_.format()));
  }

  LinkOptions links_;
  PolygonOptions polygons_;
  SampleOptions options_;
  SelectionOptions selection_;
  WorkOptions work_;
  StopRule stop_;
  std::optional<int> exact_;
  bool summands_ = false;
  bool unnamed_ = false;
  bool fits_ = false;
  int effort_ = default_effort;
};

const Registration<EstimateCommand> estimate_command(
    "estimate", "Estimate each knot's or link's probability from random diagrams or polygons",
    "knotprob estimate 30 --knot 3_1 --knot 4_1 --seed 1");

}  // namespace
}  // namespace knotprob::cli
