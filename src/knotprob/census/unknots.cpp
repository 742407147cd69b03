#include "knotprob/unknots.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "knotprob/census/long_runs.hpp"
#include "knotprob/census/unknot_tallies.hpp"

namespace knotprob {
namespace internal {
namespace {

std::string knottedness_name(Knottedness type) { return type.knotted ? "knotted" : "unknot"; }

Knottedness parse_knottedness(const std::string& word) {
  if (word != "knotted" && word != "unknot") throw Error(fmt::format("a part has a tally of '{}'", word));
  return {word == "knotted"};
}

class UnknotCounter : public PartCounter {
 public:
  [[nodiscard]] std::string command() const override { return "unknots"; }

  [[nodiscard]] std::int64_t part_size(int crossings) const override { return 1 << std::max(14, crossings - 2); }

  TalliesByName count(const Part& part, Advance advance) override {
    Tallies<Knottedness> tallies;
    for_each_batch(part, [&](std::span<const TwistFamily> families, double size) {
      if (!families.empty()) add_unknot_tallies(tallies, families);
      advance(size);
    });
    return to_names(tallies, knottedness_name);
  }
};

}  // namespace

LongRun unknots_run(int max_crossings, const RunOptions& options) {
  check_crossing_range(max_crossings, max_crossings);
  if (max_crossings > max_unknots_crossings()) {
    throw LimitError(fmt::format("unknots are counted through {} crossings; {} is past that", max_unknots_crossings(),
                                 max_crossings));
  }
  return {std::make_unique<UnknotCounter>(), max_crossings, options};
}

}  // namespace internal

int max_unknots_crossings() { return 18; }

std::vector<UnknotCount> unknots_range(int first, int last, const RunOptions& options) {
  using namespace internal;
  check_crossing_range(first, last);
  DiagramSeries<Knottedness> series(from_names<Knottedness>(unknots_run(last, options).result(), parse_knottedness),
                                    last);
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
  internal::unknots_run(crossings, options).run_shard(shard);
}

}  // namespace knotprob
