#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

#include "knotprob/invariants/budget.hpp"
#include "knotprob/polynomial.hpp"

namespace knotprob::internal::invariants {

/// The most terms in one table of polynomials, and the most cells in a grid.
constexpr std::int64_t max_terms = 1 << 23;

/// The least and greatest powers in some terms. It starts empty.
struct PowerRange {
  int low = std::numeric_limits<int>::max();
  int high = std::numeric_limits<int>::min();
  int z_low = std::numeric_limits<int>::max();
  int z_high = std::numeric_limits<int>::min();

  /// Grows to hold another range, which is not empty, times a monomial.
  void cover(const PowerRange& other, int power, int z_power) {
    low = std::min(low, other.low + power);
    high = std::max(high, other.high + power);
    z_low = std::min(z_low, other.z_low + z_power);
    z_high = std::max(z_high, other.z_high + z_power);
  }
};

PowerRange power_range(std::span<const Term> terms);

/// Adds up multiples of polynomials, in an array with a cell for each monomial.
class TermGrid {
 public:
  explicit TermGrid(Budget& budget) : budget_(budget) {}

  /// Starts a sum whose terms all lie in this range, which is not empty.
  void start(const PowerRange& range);
  void add(std::span<const Term> terms, const Term& factor);
  /// Appends the sum's nonzero terms, in order.
  void finish(std::vector<Term>& terms);

 private:
  Budget& budget_;
  PowerRange range_;
  std::int64_t columns_ = 0;
  std::vector<Count> cells_;  // all zero between sums
};

/// The two must have the same variables.
Polynomial product(const Polynomial& a, const Polynomial& b, Budget& budget);

}  // namespace knotprob::internal::invariants
