#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "knotprob/polynomial.hpp"

namespace knotprob::internal::invariants {

/// The Jones polynomial of a knot, as a type to count diagrams by.
struct JonesClass {
  /// The power of t at the first coefficient. Neither the first nor the last is 0.
  int lowest = 0;
  std::vector<std::int64_t> coefficients{1};

  friend auto operator<=>(const JonesClass&, const JonesClass&) = default;
};

JonesClass connect_sum(const JonesClass& a, const JonesClass& b);
JonesClass mirror(const JonesClass& jones);

/// Without the lowest power of t, so that the value of a product is the product of the values.
Count value_at(const JonesClass& jones, int t);

/// From the value of `jones` on a knot. A link's may be off by the square root of t.
JonesClass jones_class(const Polynomial& jones);

/// The period at which a bracket of this many crossings leaves a gap longer than itself, which shows where it starts.
constexpr int unwrapping_period(int crossings) { return 2 * crossings + 2; }

/// From one lane of the transform, at that period. Through 17 crossings the coefficients fit in 16 bits with a sign.
JonesClass jones_class(std::span<const std::uint16_t> bracket);

}  // namespace knotprob::internal::invariants
