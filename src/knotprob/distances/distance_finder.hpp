#pragma once

#include <span>
#include <vector>

#include "knotprob/distances/ball.hpp"

namespace knotprob::internal::distances {

// These two need no graph, so that a bad question is refused before any is computed.

/// The standardised knot. Throws as a question to a `ChangeGraph` does.
Identification knot_to_measure(const TypeOrDiagram& knot, int effort);
/// The knots of `ChangeGraph::unknotting_all`.
std::vector<Identification> primes_to_measure(int crossings, Convention convention);

/// What stands behind a `ChangeGraph`.
class DistanceFinder {
 public:
  DistanceFinder(int through, const RunOptions& options);

  [[nodiscard]] int through() const { return graph_.through(); }
  [[nodiscard]] Distance distance(const Identification& from, const Identification& to, bool with_chain) const;
  /// From each of these knots to one, on all threads.
  [[nodiscard]] std::vector<Distance> distances(std::span<const Identification> from, const Identification& to,
                                                bool with_chains, const RunOptions& options) const;

 private:
  KnotGraph graph_;
  Ball around_unknot_;
};

}  // namespace knotprob::internal::distances
