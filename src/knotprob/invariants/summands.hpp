#pragma once

#include <vector>

#include "knotprob/diagram.hpp"
#include "knotprob/invariants/budget.hpp"

namespace knotprob::internal::invariants {

/// A link as prime diagrams of two or more crossings, put together by connect sums and split unions. No invariant
/// here depends on which components a sum joins.
struct Summands {
  std::vector<Diagram> primes;
  /// One less than the number of separate pieces.
  int splits = 0;
};

/// Undoes Reidemeister I and II moves and cuts into prime factors, until neither applies. Large factors also get pass
/// moves.
Summands simplified_summands(const Diagram& diagram, Budget& budget);

}  // namespace knotprob::internal::invariants
