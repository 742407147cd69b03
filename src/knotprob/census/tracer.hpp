#pragma once

#include "knotprob/census/tallies/combination.hpp"

namespace knotprob::internal::census {

/// The unknot, a sum, or a prime that occurs in one tally alone, once. The series over these gives the coefficient of
/// each tally in the diagrams whose other factors are all unknots.
struct Tracer {
  static constexpr TallyIndex sum{-1, 0};
  TallyIndex tally{0, 0};

  friend auto operator<=>(const Tracer&, const Tracer&) = default;
  friend Tracer connect_sum(Tracer a, Tracer b) { return a == Tracer() ? b : b == Tracer() ? a : Tracer{sum}; }
};

}  // namespace knotprob::internal::census
