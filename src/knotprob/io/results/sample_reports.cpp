// The reports of means over random diagrams, and of probabilities by growth.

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

Report summands_report(std::span<const SampledMeans> sizes, const KnotSelection& selection, ReportLength length) {
  using namespace internal::io;
  Report report = start_report("summands", selection, {"crossings", "summand", "mean", "low", "high"});
  for (const SampledMeans& size : sizes) {
    add_sampling(report, size, "the summands that were named in", merge_remark(selection.merge));
    std::vector<NamedMean> named = size.means;
    if (selection.knots.empty()) named.pop_back();
    const auto add = [&](const NamedMean& each) { add_interval(report, Count{size.crossings}, each.name, each.mean); };
    for (const NamedMean& each : printed_rows(named, selection, length, report)) add(each);
    if (selection.knots.empty()) add(size.means.back());
  }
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
