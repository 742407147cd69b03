#include "knotprob/link_census.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/census/link_series.hpp"
#include "knotprob/census/long_runs.hpp"
#include "knotprob/census/tallies/link_parts.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal::census {

LongRun link_census_run(int max_crossings, const RunOptions& options) {
  check_crossing_range(max_crossings, max_crossings);
  if (max_crossings > max_link_census_crossings()) {
    throw LimitError(
        fmt::format("the census of links goes through {} crossings, where the table of links ends; {} is past that",
                    max_link_census_crossings(), max_crossings));
  }
  return {link_part_counter(), max_crossings, options};
}

}  // namespace internal::census

int max_link_census_crossings() { return internal::names::max_link_table_crossings; }

std::vector<LinkCensus> link_census_range(int first, int last, const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  check_crossing_range(first, last);
  LongRun run = link_census_run(last, options);
  LinkSeries series(gather_link_parts(run), last);
  std::vector<LinkCensus> results;
  for (int crossings = first; crossings <= last; ++crossings) {
    LinkCensus& census = results.emplace_back();
    census.crossings = crossings;
    for (const auto& [link, count] : series.diagrams(crossings)) {
      census.entries.push_back({link, count});
      census.diagrams = checked_add(census.diagrams, count);
    }
    census.entries = selected(census, {});
  }
  return results;
}

LinkCensus link_census(int crossings, const RunOptions& options) {
  return std::move(link_census_range(crossings, crossings, options).front());
}

void link_census_shard(int crossings, Shard shard, const RunOptions& options) {
  internal::census::link_census_run(crossings, options).run_shard(shard);
}

LinkCensus with_components(const LinkCensus& census, int components) {
  if (components < 0) throw Error("the number of components cannot be negative");
  if (components == LinkCensus::any_components) return census;
  LinkCensus part{census.crossings, 0, {}, components};
  for (const LinkCensusEntry& entry : census.entries) {
    if (entry.link.components() != components) continue;
    part.entries.push_back(entry);
    part.diagrams += entry.diagrams;
  }
  return part;
}

}  // namespace knotprob
