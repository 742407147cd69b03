#include "knotprob/reports/estimate_report.hpp"

#include <fmt/format.h>

namespace knotprob::internal {

Report estimate_report(std::span<const Estimate> estimates, const KnotListing& listing) {
  Report report = listing.start_report("estimate");
  report.totals.columns = {"crossings", "samples", "seed", "unnamed", "undecided"};
  report.table.columns = {"crossings", "knot", "probability", "low", "high"};
  for (const Estimate& estimate : estimates) {
    const Count crossings = estimate.crossings;
    report.totals.rows.push_back({crossings, Count{estimate.samples}, Count{estimate.seed},
                                  Count{estimate.unnamed.hits}, Count{estimate.undecided.size()}});
    report.captions.push_back(fmt::format("{}: estimates from {} with seed {}, and 95% intervals{}",
                                          counted_noun(crossings, "crossing"), counted_noun(estimate.samples, "sample"),
                                          estimate.seed, listing.remark()));
    const auto add_row = [&](const std::string& knot, const Share& share) {
      report.table.rows.push_back(
          {crossings, knot, Rounded{share.probability}, Rounded{share.low}, Rounded{share.high}});
    };
    const std::vector<EstimateEntry> rows = selected(estimate, listing.selection);
    for (const auto& [knot, share] : std::span(rows).first(listing.rows_to_print(rows.size(), report))) {
      add_row(name(knot, listing.selection.convention), share);
    }
    if (listing.selection.knots.empty()) add_row("?", estimate.unnamed);
  }
  return report;
}

}  // namespace knotprob::internal
