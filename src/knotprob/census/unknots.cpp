#include "knotprob/unknots.hpp"

#include "knotprob/census/long_runs.hpp"
#include "knotprob/census/series.hpp"
#include "knotprob/census/tallies/unknot_parts.hpp"
#include "knotprob/support/checked.hpp"

namespace knotprob {
namespace internal::census {

LongRun unknots_run(int max_crossings, const RunOptions& options) {
  check_crossing_range(max_crossings, max_crossings);
  check_crossing_limit(max_crossings, max_unknots_crossings(), "unknots are counted");
  return {unknot_part_counter(), max_crossings, options};
}

}  // namespace internal::census

int max_unknots_crossings() { return internal::invariants::max_transform_crossings; }

std::vector<UnknotCount> unknots_range(int first, int last, const RunOptions& options) {
  using namespace internal;
  using namespace internal::census;
  check_crossing_range(first, last);
  LongRun run = unknots_run(last, options);
  DiagramSeries<Knottedness> series(gather_unknot_parts(run), last);
  std::vector<UnknotCount> results;
  for (int n = first; n <= last; ++n) {
    Combination<Knottedness> counts = series.diagrams(n);
    results.push_back({n, checked_add(counts[{false}], counts[{true}]), counts[{false}]});
  }
  return results;
}

UnknotCount unknots(int crossings, const RunOptions& options) {
  return unknots_range(crossings, crossings, options).front();
}

void unknots_shard(int crossings, Shard shard, const RunOptions& options) {
  internal::census::unknots_run(crossings, options).run_shard(shard);
}

}  // namespace knotprob
