#pragma once

#include <map>
#include <vector>

#include "knotprob/census/tallies/change_tallies.hpp"

namespace knotprob::internal::census {

/// From tallies of changes over prime shadows to the changes of all diagrams; docs/changes.md derives it.
class ChangeSeries {
 public:
  /// For the sizes from `first` to `last`, through which the tallies are complete. `ids` must outlive it.
  ChangeSeries(ChangeTallies tallies, KnotIds& ids, int first, int last);

  /// What the changes of the orbit's plain knot give, by standard id. Threads may ask at the same time.
  [[nodiscard]] Combination<KnotId> outcomes(int crossings, Orbit orbit) const;

  /// Those of the diagrams of this size, in order.
  [[nodiscard]] std::vector<Orbit> orbits(int crossings) const;

 private:
  struct Size {
    /// The outcomes on diagrams with no large factor.
    std::map<Orbit, Combination<KnotId>> small;
    /// The coefficient of each large tally, times `series_scale`.
    Combination<TallyIndex> large;
  };

  ChangeTallies tallies_;
  const KnotIds& ids_;
  std::map<int, Size> sizes_;
};

}  // namespace knotprob::internal::census
