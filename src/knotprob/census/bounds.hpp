#pragma once

#include <map>
#include <vector>

#include "knotprob/census/series.hpp"
#include "knotprob/support/big_integer.hpp"

namespace knotprob::internal::census {

/// The prime link shadows of this size with a marked directed edge, on the oriented sphere, by Tutte's formula.
BigInteger rooted_prime_link_shadows(int crossings);

/// For each size through `last`, at least as many as the diagrams that have a prime factor of more than `exact`
/// crossings. `totals` has the prime counts through `exact`, each summed over all types. See docs/unknots.md.
std::vector<BigInteger> most_other_diagrams(const std::map<CountIndex, BigInteger>& totals, int exact, int last);

}  // namespace knotprob::internal::census
