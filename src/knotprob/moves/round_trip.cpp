#include "knotprob/moves/round_trip.hpp"

#include <bit>

#include "knotprob/moves/reduce.hpp"
#include "knotprob/moves/wander.hpp"

namespace knotprob::internal {

std::optional<std::vector<GaussCode>> round_trip(GaussCode code, int number, Random& random) {
  const int crossings = code.crossings();
  // Most gaps are bridged by two more crossings, and few need more.
  const int reach = 1 + random.below(static_cast<int>(std::bit_width(static_cast<unsigned>(number) / 16 + 1)));
  wander(code, 2 * crossings * reach, crossings + 1 + reach, random);
  for (int descent = 0; descent < 2 * reach; ++descent) {
    std::vector<GaussCode> factors = reduce(std::move(code));
    if (std::ranges::all_of(factors, [&](const GaussCode& f) { return f.crossings() < crossings; })) return factors;
    if (factors.size() > 1) break;
    if (factors.front().crossings() == crossings) return factors;
    code = std::move(factors.front());
    wander(code, 2 * crossings, code.crossings(), random);
  }
  return std::nullopt;
}

}  // namespace knotprob::internal
