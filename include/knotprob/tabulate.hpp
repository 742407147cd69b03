#pragma once

#include <string>
#include <vector>

#include "knotprob/knot.hpp"
#include "knotprob/run.hpp"

namespace knotprob {

/// The most crossings that `tabulate` takes.
int max_tabulate_crossings();

/// A prime knot, up to mirror image and reverse.
struct TabulatedKnot {
  /// Without a suffix. Through 13 crossings it belongs to KnotInfo's diagram, of which `dt` may be another form.
  std::string name;
  /// The least DT code of its minimal diagrams.
  std::vector<int> dt;
  Symmetry symmetry = Symmetry::chiral;

  friend bool operator==(const TabulatedKnot&, const TabulatedKnot&) = default;
};

/// Derives the prime knots with this many crossings by moves, in the order of their names. Throws `LimitError` past
/// `max_tabulate_crossings()`.
std::vector<TabulatedKnot> tabulate(int crossings, const RunOptions& options = {});

/// The same for each number of crossings from `first` to `last`, at the cost of the last alone.
std::vector<std::vector<TabulatedKnot>> tabulate_range(int first, int last, const RunOptions& options = {});

}  // namespace knotprob
