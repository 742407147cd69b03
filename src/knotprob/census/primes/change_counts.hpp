#pragma once

#include <map>
#include <span>
#include <vector>
#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/census/series.hpp"
#include "knotprob/diagram/forms.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::census {

/// A prime count that takes each diagram once for each of its crossings, by the knots before and after switching it.
class SwitchCounts {
 public:
  /// A count is shared equally by the four forms of its pair. It is below 2^52 at 16 crossings.
  using Entry = std::pair<OrbitPair, std::uint64_t>;

  /// In any order, and a pair may come more than once.
  explicit SwitchCounts(std::vector<Entry> entries);

  /// Calls `visit(after, count)` so as to cover the changes of the orbit's plain knot. `after` is standard, and may
  /// come more than once. Counts are four times their value.
  template <typename Visitor>
  void for_each_outcome(Orbit orbit, const KnotIds& ids, Visitor visit) const {
    const auto first_of = [](const Entry& entry) { return entry.first.first(); };
    const unsigned equal = ids.equal_forms(orbit);
    const std::span all(std::ranges::lower_bound(entries_, 4 * orbit, {}, first_of),
                        std::ranges::upper_bound(entries_, 4 * orbit, {}, first_of));
    for (const Entry& entry : all) {
      for_each_form(equal, [&](Form form) { visit(ids.in_form(entry.first.second(), form), entry.second); });
    }
  }

  /// Those that occur, in order.
  [[nodiscard]] std::vector<Orbit> orbits() const;

 private:
  std::vector<Entry> entries_;
};

using ChangeCounts = std::map<CountIndex, SwitchCounts>;

/// Over all prime knot shadows through `max_crossings`.
ChangeCounts change_counts(int max_crossings, KnotIds& ids, const RunOptions& options);

}  // namespace knotprob::internal::census
