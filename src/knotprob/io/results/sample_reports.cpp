// The reports of means over random diagrams, of random polygons, and of probabilities by growth.

#include <fmt/format.h>

#include "knotprob/io/results/selection_report.hpp"
#include "knotprob/results.hpp"
#include "knotprob/support/messages.hpp"

namespace knotprob::internal::io {
namespace {

void add_interval(Report& report, Cell first, Cell second, const Interval& interval) {
  report.table.rows.push_back(
      {std::move(first), std::move(second), Rounded{interval.value}, Rounded{interval.low}, Rounded{interval.high}});
}

void add_sampling(Report& report, const SampledMeans& size, std::string_view what, std::string_view remark) {
  report.totals.columns = {"crossings", "samples", "seed", "method"};
  report.totals.rows.push_back(
      {Count{size.crossings}, Count{size.samples}, Count{size.seed}, method_word(size.method)});
  report.captions.push_back(
      fmt::format("{}: {} {}{} with seed {}, and 95% intervals{}", counted_noun(size.crossings, "crossing"), what,
                  counted_noun(size.samples, "sample"), method_remark(size.method), size.seed, remark));
}

/// The rows of one size. `finish_unnamed` must follow.
void add_summands(Count size, std::vector<NamedMean> means, std::span<const UnnamedMean> unnamed_means,
                  const KnotSelection& selection, ReportLength length, UnnamedRows unnamed, Report& report) {
  const auto add = [&](const std::string& name, const Interval& mean) { add_interval(report, size, name, mean); };
  const bool has_unnamed = selection.knots.empty();
  const Interval all_unnamed = has_unnamed ? means.back().mean : Interval();
  if (has_unnamed) means.pop_back();
  for (const NamedMean& each : printed_rows(means, selection, length, report)) add(each.name, each.mean);
  std::map<int, Interval> by_crossings;
  for (const UnnamedMean& each : unnamed_means) by_crossings[each.crossings] = each.mean;
  if (has_unnamed) add_unnamed(all_unnamed, by_crossings, unnamed, report, add);
}

}  // namespace
}  // namespace knotprob::internal::io

namespace knotprob {

Report sampled_statistics_report(std::span<const SampledMeans> sizes, const std::optional<KnotType>& knot,
                                 Convention convention) {
  using namespace internal::io;
  Report report{.kind = "sampled-stats", .table = {{"crossings", "statistic", "value", "low", "high"}}};
  if (knot) report.properties = {{"convention", convention_word(convention)}, {"knot", name(*knot, convention)}};
  for (const SampledMeans& size : sizes) {
    add_sampling(report, size, "means over", knot ? "; all are of " + name(*knot, convention) : "");
    for (const NamedMean& each : size.means) add_interval(report, Count{size.crossings}, each.name, each.mean);
  }
  return report;
}

Report summands_report(std::span<const SampledMeans> sizes, const KnotSelection& selection, ReportLength length,
                       UnnamedRows unnamed) {
  using namespace internal::io;
  Report report = start_report("summands", selection, {"crossings", "summand", "mean", "low", "high"});
  for (const SampledMeans& size : sizes) {
    add_sampling(report, size, "the summands that were named in", merge_remark(selection.merge));
    add_summands(size.crossings, size.means, size.unnamed, selection, length, unnamed, report);
  }
  finish_unnamed(report, unnamed);
  return report;
}

Report polygon_report(const PolygonRequest& request, std::span<const PolygonEstimate> estimates, ReportLength length,
                      UnnamedRows unnamed) {
  using namespace internal::io;
  const KnotSelection& selection = request.selection;
  Report report = request.summands
                      ? start_report("polygon-summands", selection, {"edges", "summand", "mean", "low", "high"})
                      : start_report("polygon-estimate", selection, {"edges", "knot", "probability", "low", "high"});
  const std::string model = model_word(request.model.kind);
  const std::optional<double> radius = request.model.radius;
  report.properties.emplace_back("model", model);
  if (radius) report.properties.emplace_back("radius", Rounded{*radius});
  report.totals.columns = {"edges", "samples", "seed", "unnamed", "undecided"};
  for (const PolygonEstimate& size : estimates) {
    const Tally& tally = size.tally;
    report.totals.rows.push_back(
        {Count{size.edges}, Count{tally.samples}, Count{request.seed}, Count{tally.unnamed}, count_undecided(tally)});
    report.captions.push_back(fmt::format("{} edges: {} {}{} with seed {}, and 95% intervals{}", size.edges,
                                          request.summands ? "the summands that were named in" : "estimates from",
                                          internal::counted_noun(tally.samples, model + " polygon"),
                                          radius ? fmt::format(" in radius {}", *radius) : "", request.seed,
                                          merge_remark(selection.merge)));
    if (request.summands) {
      add_summands(size.edges, size.summands, size.unnamed_summands, selection, length, unnamed, report);
    } else {
      add_estimate(size.edges, tally, selection, length, unnamed, report);
    }
  }
  finish_unnamed(report, unnamed);
  return report;
}

Report growth_report(const GrowthEstimate& estimate) {
  using namespace internal::io;
  const GrowthRequest& request = estimate.request;
  const Convention convention = request.selection.convention;
  Report report =
      request.fits ? start_report("decay", request.selection, {"knot", "parameter", "value", "low", "high"})
                   : start_report("estimate", request.selection, {"crossings", "knot", "probability", "low", "high"});
  report.properties.insert(report.properties.end(), {{"method", "growth"},
                                                     {"seed", Count{request.seed}},
                                                     {"exact", Count{request.exact}},
                                                     {"growths", Count{estimate.growths}}});
  report.most_places = 8;
  const std::string source =
      estimate.growths == 0
          ? "Exact probabilities"
          : fmt::format(
                "Estimates from exact counts through {} crossings and {} of Markov chains with seed {}, and 95% "
                "intervals",
                request.exact, internal::counted_noun(estimate.growths, "growth"), request.seed);
  report.captions.push_back(source + merge_remark(request.selection.merge));
  if (!request.fits) {
    for (const GrowthRow& row : estimate.rows) {
      add_interval(report, Count{row.crossings}, name(row.knot, convention), row.probability);
    }
    return report;
  }
  report.properties.insert(report.properties.end(), {{"first", Count{request.first}}, {"last", Count{request.last}}});
  report.captions.push_back(fmt::format("Fits of log P = a - rate n + exponent log n + b / n, from {} to {} crossings",
                                        request.first, request.last));
  for (const DecayRow& row : estimate.decay) add_interval(report, name(row.knot, convention), row.parameter, row.value);
  return report;
}

}  // namespace knotprob
