#pragma once

#include <absl/functional/function_ref.h>

#include <cstdint>
#include <limits>

#include "knotprob/curves/box_tree.hpp"
#include "knotprob/curves/filters.hpp"
#include "knotprob/curves/space_curve.hpp"

namespace knotprob::internal::curves {

/// How far some dozens of roundings may have moved the ends of this edge.
inline double rounding_margin(Segment edge) { return largest_coordinate(edge) * 0x1p-49; }

/// Finds the edges of a curve that come within their `rounding_margin` of one another.
class CloseEdges {
 public:
  /// The curve must outlive it. If it is open, the edges that close its components do not count.
  CloseEdges(const SpaceCurve& curve, bool is_open);

  [[nodiscard]] std::int64_t expected_tests() const { return tree_.expected_tests(); }

  /// Calls `found` with each such pair that are not neighbours, and perhaps with a few others. Pairs that are near
  /// along the curve come first, and it stops after `budget` tests.
  void for_each(absl::FunctionRef<void(int, int)> found,
                std::int64_t budget = std::numeric_limits<std::int64_t>::max());

 private:
  const SpaceCurve& curve_;
  BoxTree tree_;
};

}  // namespace knotprob::internal::curves
