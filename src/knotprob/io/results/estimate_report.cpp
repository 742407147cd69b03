#include "knotprob/io/results/estimate_report.hpp"

#include <fmt/format.h>

#include "knotprob/error.hpp"
#include "knotprob/names/selection.hpp"

namespace knotprob::internal::io {
namespace {

/// Calls `add_row(name, share)` for each row that is printed.
template <class Row, class Selection, class AddRow>
void add_share_rows(const std::vector<Row>& rows, const Share& unnamed, const Listing<Selection>& listing,
                    Report& report, AddRow add_row) {
  for (const auto& [knot, share] : std::span(rows).first(listing.rows_to_print(rows.size(), report))) {
    add_row(name(knot, listing.selection.convention), share);
  }
  if (names::named_types(listing.selection).empty()) add_row("?", unnamed);
}

template <class Selection>
Report start_estimate_report(const Listing<Selection>& listing) {
  Report report = listing.start_report("estimate");
  report.totals.columns = {"crossings", "samples", "seed", "unnamed", "undecided"};
  report.table.columns = {"crossings", "knot", "probability", "low", "high"};
  return report;
}

struct EstimateTotals {
  Count crossings;
  Count samples;
  Count seed;
  Share unnamed;
  Count undecided;
  /// Such as ` of links`, or empty.
  std::string of_what{};
};

template <class Row, class Selection>
void add_estimate(const EstimateTotals& totals, const std::vector<Row>& rows, const Listing<Selection>& listing,
                  Report& report) {
  report.totals.rows.push_back(
      {totals.crossings, totals.samples, totals.seed, Count{totals.unnamed.hits}, totals.undecided});
  report.captions.push_back(fmt::format(
      "{}: estimates from {}{} with seed {}, and 95% intervals{}", counted_noun(totals.crossings, "crossing"),
      counted_noun(totals.samples, "sample"), totals.of_what, totals.seed, listing.remark()));
  const auto add_row = [&](const std::string& knot, const Share& share) {
    report.table.rows.push_back(
        {totals.crossings, knot, Rounded{share.probability}, Rounded{share.low}, Rounded{share.high}});
  };
  add_share_rows(rows, totals.unnamed, listing, report, add_row);
}

Count count_undecided(const LinkTally& tally) {
  Count undecided = 0;
  for (const auto& entry : tally.undecided) undecided += entry.second;
  return undecided;
}

}  // namespace

Report estimate_report(std::span<const Estimate> estimates, const KnotListing& listing) {
  Report report = start_estimate_report(listing);
  for (const Estimate& each : estimates) {
    add_estimate({each.crossings, each.samples, each.seed, each.unnamed, each.undecided.size()},
                 selected(each, listing.selection), listing, report);
  }
  return report;
}

Report estimate_report(std::span<const LinkEstimate> estimates, const LinkListing& listing) {
  Report report = start_estimate_report(listing);
  report.properties.emplace_back("model", "links");
  const int components = estimates.front().components;
  const bool takes_all = components == LinkCensus::any_components;
  if (!takes_all) report.properties.emplace_back("components", Count{components});
  const std::string of_what = " of " + (takes_all ? "links" : counted_noun(components, "component"));
  for (const LinkEstimate& each : estimates) {
    const LinkTally& tally = each.tally;
    add_estimate({each.crossings, tally.samples, each.seed, tally.unnamed_share(), count_undecided(tally), of_what},
                 selected(tally, listing.selection), listing, report);
  }
  return report;
}

Report tally_report(const LinkTally& tally, const LinkListing& listing) {
  if (tally.samples == 0) throw Error("there is no diagram or curve to tally");
  Report report = listing.start_report("tally");
  report.totals = {{"samples", "unnamed", "undecided"},
                   {{Count{tally.samples}, Count{tally.unnamed}, count_undecided(tally)}}};
  report.captions.push_back(fmt::format("{}, with 95% intervals that hold for independent samples{}",
                                        counted_noun(tally.samples, "sample"), listing.remark()));
  report.table.columns = {"knot", "count", "probability", "low", "high"};
  const auto add_row = [&](const std::string& knot, const Share& share) {
    report.table.rows.push_back(
        {knot, Count{share.hits}, Rounded{share.probability}, Rounded{share.low}, Rounded{share.high}});
  };
  add_share_rows(selected(tally, listing.selection), tally.unnamed_share(), listing, report, add_row);
  return report;
}

}  // namespace knotprob::internal::io
