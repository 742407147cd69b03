#include "knotprob/io/results/census_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/support/parallel.hpp"

namespace knotprob::internal::io {

Report census_report(std::span<const Census> censuses, const KnotListing& listing, const RunOptions& options) {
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
    // Where it can, it spares millions of rows a copy.
    const bool is_whole = !selection.merge && selection.knots.empty() && selection.top == 0 &&
                          selection.convention == Convention::knotinfo;
    const std::vector<CensusEntry> chosen = is_whole ? std::vector<CensusEntry>() : selected(census, selection);
    const std::vector<CensusEntry>& rows = is_whole ? census.entries : chosen;
    const std::size_t above = report.table.rows.size();
    report.table.rows.resize(above + listing.rows_to_print(rows.size(), report));
    parallel_for_tiny(report.table.rows.size() - above, options, [&](std::size_t place) {
      const auto& [knot, diagrams] = rows[place];
      report.table.rows[above + place] = {crossings, name(knot, selection.convention), diagrams,
                                          probability(diagrams, census.diagrams)};
    });
  }
  return report;
}

void require_components(const LinkSelection& selection, int components) {
  for (const LinkType& link : selection.links) {
    if (components == LinkCensus::any_components || link.components() == components) continue;
    throw Error(fmt::format("{} has {}, but only links of {} are counted", name(link, selection.convention),
                            counted_noun(link.components(), "component"), components));
  }
}

Report link_census_report(std::span<const LinkCensus> censuses, int components, const LinkListing& listing) {
  const LinkSelection& selection = listing.selection;
  const bool takes_all = components == LinkCensus::any_components;
  Report report = listing.start_report("link-census");
  if (!takes_all) report.properties.emplace_back("components", Count{components});
  report.totals.columns = {"crossings", "diagrams", "link_types"};
  report.table.columns = {"crossings", "link", "components", "diagrams", "probability"};
  const auto is_row = [&](const LinkCensusEntry& entry) {
    return !selection.merge || merged_type(entry.link) == entry.link;
  };
  for (const LinkCensus& whole : censuses) {
    const LinkCensus census = with_components(whole, components);
    const Count crossings = census.crossings;
    const Count types = std::ranges::count_if(census.entries, is_row);
    report.totals.rows.push_back({crossings, census.diagrams, types});
    report.captions.push_back(fmt::format("{}: {}{}, {}{}", counted_noun(crossings, "crossing"),
                                          counted_noun(census.diagrams, "diagram"),
                                          takes_all ? "" : " of " + counted_noun(components, "component"),
                                          counted_noun(types, "link type"), listing.remark()));
    const std::vector<LinkCensusEntry> rows = selected(census, selection);
    for (const auto& [link, diagrams] : std::span(rows).first(listing.rows_to_print(rows.size(), report))) {
      report.table.rows.push_back({crossings, name(link, selection.convention), Count{link.components()}, diagrams,
                                   probability(diagrams, std::max<Count>(census.diagrams, 1))});
    }
  }
  return report;
}

}  // namespace knotprob::internal::io
