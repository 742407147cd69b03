#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "knotprob/census/primes/knot_ids.hpp"
#include "knotprob/run.hpp"

namespace knotprob::internal::distances {

/// A prime knot shadow. Its direction enters crossing 0 at dart 0.
struct EdgeShadow {
  static constexpr int most_crossings = 16;

  std::uint8_t crossings = 0;
  std::array<std::uint8_t, std::size_t{4} * most_crossings> mates{};

  friend bool operator==(const EdgeShadow&, const EdgeShadow&) = default;
};

/// A crossing change with its diagram, which is a prime one in a sum with the table's diagram of `rest`. It stands for
/// its mirror image and its reverse too, and for those undone.
struct GraphEdge {
  census::KnotId before = 0;
  census::KnotId after = 0;
  census::KnotId rest = 0;
  std::uint32_t shadow = 0;
  /// Bit c is set if crossing c is positive before the change.
  std::uint16_t signs = 0;
  std::uint8_t crossing = 0;

  friend bool operator==(const GraphEdge&, const GraphEdge&) = default;
};

/// Each pair of different types that a change joins, once, with one of its smallest diagrams. It is the same in every
/// run. Its ids are standard, and those of `number_sums`.
struct EdgeList {
  int through = 0;
  std::vector<EdgeShadow> shadows;
  std::vector<GraphEdge> edges;

  friend bool operator==(const EdgeList&, const EdgeList&) = default;
};

/// Over all diagrams through so many crossings.
EdgeList find_edges(int through, const RunOptions& options);

}  // namespace knotprob::internal::distances
