#pragma once

#include <vector>

#include "knotprob/knot.hpp"
#include "knotprob/run.hpp"

// What switching one crossing does to a random diagram. See docs/changes.md.
namespace knotprob {

/// The most crossings that `changes` takes.
int max_changes_crossings();

struct ChangesTo {
  KnotType knot;
  Count changes = 0;

  friend bool operator==(const ChangesTo&, const ChangesTo&) = default;
};

/// The switches of each crossing of each diagram of one type.
struct ChangesFrom {
  KnotType knot;
  /// All of them, whether or not `to` has all.
  Count changes = 0;
  /// By the type that they give. Commonest first, and equal counts in the order of their names.
  std::vector<ChangesTo> to;

  friend bool operator==(const ChangesFrom&, const ChangesFrom&) = default;
};

struct Changes {
  int crossings = 0;
  /// In the order of the census.
  std::vector<ChangesFrom> from;

  /// 0 for a pair that is not listed.
  [[nodiscard]] Count count(const KnotType& before, const KnotType& after) const;

  friend bool operator==(const Changes&, const Changes&) = default;
};

/// In the selection, `knots` are the types before the switch, `top` limits the types after it for each of those, and
/// `merge` applies to both. A type that does not occur has no entry, and a warning says so. Throws `LimitError` past
/// `max_changes_crossings()`.
Changes changes(int crossings, const KnotSelection& selection = {}, const RunOptions& options = {});

/// Those of each number of crossings from `first` to `last`, from one count.
std::vector<Changes> changes_range(int first, int last, const KnotSelection& selection = {},
                                   const RunOptions& options = {});

}  // namespace knotprob
