#include "knotprob/census.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/census/long_runs.hpp"
#include "knotprob/census/named_series.hpp"
#include "knotprob/census/tallies/named_parts.hpp"
#include "knotprob/census/tallies/named_tallies.hpp"
#include "knotprob/names/knot_table.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal::census {
namespace {

void check_census_range(int first, int last) {
  check_crossing_range(first, last);
  if (last > max_census_crossings()) {
    throw LimitError(fmt::format("the census goes through {} crossings, where the table of knots ends; {} is past that",
                                 max_census_crossings(), last));
  }
}

}  // namespace

OrbitTallies census_tallies(int max_crossings, KnotIds& ids, const RunOptions& options) {
  if (options.work_directory.empty()) return named_tallies(max_crossings, ids, options);
  LongRun run = census_run(max_crossings, options);
  return gather_named_parts(run, ids);
}

LongRun census_run(int max_crossings, const RunOptions& options) {
  check_census_range(max_crossings, max_crossings);
  return {named_part_counter(), max_crossings, options};
}

}  // namespace internal::census

int max_census_crossings() { return internal::names::max_table_crossings; }

std::vector<Census> census_range(int first, int last, const RunOptions& options) {
  internal::census::check_census_range(first, last);
  internal::census::KnotIds ids;
  return internal::census::censuses_of(internal::census::census_tallies(last, ids, options), ids, first, last, options);
}

Census census(int crossings, const RunOptions& options) {
  return std::move(census_range(crossings, crossings, options).front());
}

void census_shard(int crossings, Shard shard, const RunOptions& options) {
  internal::census::census_run(crossings, options).run_shard(shard);
}

}  // namespace knotprob
