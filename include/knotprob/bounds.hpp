#pragma once

#include <optional>
#include <vector>

#include "knotprob/error.hpp"
#include "knotprob/knot.hpp"
#include "knotprob/run.hpp"

namespace knotprob {

/// The most crossings that `bounds` takes.
int max_bounds_crossings();

struct BoundsOptions {
  /// Diagrams whose prime factors have at most so many crossings are counted exactly, at the cost of `unknots` or
  /// `census` of that size. It is at most `max_unknots_crossings()` for the unknot alone, and otherwise at most
  /// `max_census_crossings()`. The defaults are 15 and 13, which take about a second to count.
  std::optional<int> exact{};
};

/// Proven bounds on the share of the diagrams with this many crossings that have one type.
struct Bounds {
  int crossings = 0;
  KnotType knot;
  /// The size through which prime factors were counted. If it is `crossings`, the bounds differ by rounding alone.
  int exact = 0;
  /// Both are rounded outward.
  double low = 0;
  double high = 1;

  friend bool operator==(const Bounds&, const Bounds&) = default;
};

/// Throws `LimitError` past the limits above, and for a sum with more than 64 different partial sums.
Bounds bounds(int crossings, const KnotType& knot = {}, const BoundsOptions& method = {},
              const RunOptions& options = {});

/// For each number of crossings from `first` to `last`, those of each type in order, from one count. A type that is
/// given twice comes once.
std::vector<Bounds> bounds_range(int first, int last, const std::vector<KnotType>& knots = {KnotType()},
                                 const BoundsOptions& method = {}, const RunOptions& options = {});

/// Computes one share of the parts that such a range needs into `options.work_directory`, which is required.
void bounds_shard(int last, const std::vector<KnotType>& knots, const BoundsOptions& method, Shard shard,
                  const RunOptions& options);

}  // namespace knotprob
