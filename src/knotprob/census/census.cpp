#include "knotprob/census.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/census/long_runs.hpp"
#include "knotprob/census/named_tallies.hpp"
#include "knotprob/knots/table.hpp"

namespace knotprob {
namespace internal {
namespace {

void check_census_range(int first, int last) {
  check_crossing_range(first, last);
  if (last > max_census_crossings()) {
    throw LimitError(fmt::format("the census goes through {} crossings, where the table of knots ends; {} is past that",
                                 max_census_crossings(), last));
  }
}

Tallies<KnotType> census_tallies(int max_crossings, const RunOptions& options) {
  if (options.work_directory.empty()) return named_tallies(max_crossings, options);
  return from_names<KnotType>(census_run(max_crossings, options).result(),
                              [](const std::string& text) { return parse_knot(text); });
}

}  // namespace

LongRun census_run(int max_crossings, const RunOptions& options) {
  check_census_range(max_crossings, max_crossings);
  return {named_part_counter(), max_crossings, options};
}

}  // namespace internal

int max_census_crossings() { return internal::max_table_crossings; }

Count Census::count(const KnotType& knot) const {
  const auto found = std::ranges::find(entries, knot, &CensusEntry::knot);
  return found == entries.end() ? 0 : found->diagrams;
}

std::vector<Census> census_range(int first, int last, const RunOptions& options) {
  internal::check_census_range(first, last);
  internal::DiagramSeries<KnotType> series(internal::census_tallies(last, options), last);
  std::vector<Census> results;
  for (int n = first; n <= last; ++n) {
    Census& result = results.emplace_back();
    result.crossings = n;
    for (const auto& [knot, count] : series.diagrams(n)) {
      result.entries.push_back({knot, count});
      result.diagrams = internal::checked_add(result.diagrams, count);
    }
    std::ranges::sort(result.entries, [](const CensusEntry& a, const CensusEntry& b) {
      return a.diagrams != b.diagrams ? a.diagrams > b.diagrams : a.knot < b.knot;
    });
  }
  return results;
}

Census census(int crossings, const RunOptions& options) {
  return std::move(census_range(crossings, crossings, options).front());
}

void census_shard(int crossings, Shard shard, const RunOptions& options) {
  internal::census_run(crossings, options).run_shard(shard);
}

}  // namespace knotprob
