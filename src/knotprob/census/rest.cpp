#include "knotprob/census/rest.hpp"

#include <algorithm>

#include "knotprob/census/series.hpp"

namespace knotprob::internal::census {
namespace {

struct AnyKnot {
  friend auto operator<=>(const AnyKnot&, const AnyKnot&) = default;
  friend AnyKnot connect_sum(AnyKnot /*a*/, AnyKnot /*b*/) { return {}; }
};

BigInteger big_factorial(int n) {
  BigInteger product = 1;
  for (int factor = 2; factor <= n; ++factor) product *= factor;
  return product;
}

}  // namespace

BigInteger rooted_prime_link_shadows(int crossings) {
  return 2 * big_factorial(3 * crossings - 3) / (big_factorial(crossings) * big_factorial(2 * crossings - 1));
}

std::vector<BigInteger> most_other_diagrams(const std::map<TallyIndex, BigInteger>& totals, int exact, int last) {
  Tallies<AnyKnot, BigInteger> most;
  for (const auto& [index, total] : totals) most[index][{}] = total;
  for (int m = exact + 1; m <= last; ++m) {
    const BigInteger shadows = rooted_prime_link_shadows(m);
    // A shadow has at most phi(d) rotations of order d, and each has at most 2m / d orbits of crossings.
    for (int d = 1; d <= 2 * m; ++d) {
      if (2 * m % d == 0) most[{m, d}][{}] = shadows * totient(d) << std::min(m, 2 * m / d);
    }
  }
  DiagramSeries<AnyKnot, BigInteger> series(std::move(most), last);
  std::vector<BigInteger> rest(last + 1);
  for (int n = exact + 1; n <= last; ++n) rest[n] = series.scaled_blocks(n, exact + 1)[{}] / series_scale(n);
  return rest;
}

}  // namespace knotprob::internal::census
