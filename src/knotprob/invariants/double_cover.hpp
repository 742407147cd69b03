#pragma once

#include <cstdint>
#include <map>

#include "knotprob/diagram.hpp"

namespace knotprob::internal::invariants {

/// What the Goeritz form of a knot tells of its double branched cover. The form presents the cover's first homology,
/// and its inverse is the linking form.
///
/// It is read at each prime factor of the determinant below 2^16. No knot of the table has a larger one, and to leave
/// one out only weakens what is known.
struct DoubleCover {
  int signature = 0;
  /// The dimension of the homology modulo each of those primes.
  std::map<std::uint32_t, int> ranks;
  /// False if the homology has no generator g with linking number ±2 / determinant with itself, as it would if one
  /// crossing change unknotted the knot (Lickorish).
  bool passes_lickorish = true;
};

/// Of a prime diagram of a knot, with two or more crossings.
DoubleCover double_cover(const Diagram& prime);

}  // namespace knotprob::internal::invariants
