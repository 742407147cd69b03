#include "knotprob/reports/census_report.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace knotprob::internal {

Report census_report(std::span<const Census> censuses, const KnotListing& listing) {
  const KnotSelection& selection = listing.selection;
  Report report = listing.start_report("census");
  report.totals.columns = {"crossings", "diagrams", "knot_types"};
  report.table.columns = {"crossings", "knot", "diagrams", "probability"};
  // A census has all forms of each of its types.
  const auto is_merged = [](const CensusEntry& entry) { return merged_type(entry.knot) == entry.knot; };
  for (const auto& census : censuses) {
    const Count crossings = census.crossings;
    const Count types = selection.merge ? std::ranges::count_if(census.entries, is_merged) : std::ssize(census.entries);
    report.totals.rows.push_back({crossings, census.diagrams, types});
    report.captions.push_back(fmt::format("{}: {}, {}{}", counted_noun(crossings, "crossing"),
                                          counted_noun(census.diagrams, "diagram"), counted_noun(types, "knot type"),
                                          listing.remark()));
    const std::vector<CensusEntry> rows = selected(census, selection);
    const std::span printed = std::span(rows).first(listing.rows_to_print(rows.size(), report));
    report.table.rows.reserve(report.table.rows.size() + printed.size());
    for (const auto& [knot, diagrams] : printed) {
      report.table.rows.push_back(
          {crossings, name(knot, selection.convention), diagrams, probability(diagrams, census.diagrams)});
    }
  }
  return report;
}

}  // namespace knotprob::internal
