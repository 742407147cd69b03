#include "knotprob/invariants/transform/jones_class.hpp"

#include <algorithm>
#include <numeric>

#include "knotprob/error.hpp"

namespace knotprob::internal::invariants {

JonesClass connect_sum(const JonesClass& a, const JonesClass& b) {
  JonesClass product{a.lowest + b.lowest, std::vector<std::int64_t>(a.coefficients.size() + b.coefficients.size() - 1)};
  for (std::size_t i = 0; i < a.coefficients.size(); ++i) {
    for (std::size_t j = 0; j < b.coefficients.size(); ++j) {
      product.coefficients[i + j] += a.coefficients[i] * b.coefficients[j];
    }
  }
  return product;
}

JonesClass mirror(const JonesClass& jones) {
  return {1 - jones.lowest - static_cast<int>(jones.coefficients.size()),
          {jones.coefficients.rbegin(), jones.coefficients.rend()}};
}

Count value_at(const JonesClass& jones, int t) {
  return std::accumulate(jones.coefficients.rbegin(), jones.coefficients.rend(), Count{0},
                         [t](Count sum, std::int64_t coefficient) { return sum * t + coefficient; });
}

JonesClass jones_class(const Polynomial& jones) {
  const int lowest = jones.terms().front().power;
  JonesClass result{lowest / 2, std::vector<std::int64_t>((jones.terms().back().power - lowest) / 2 + 1)};
  for (const Term& term : jones.terms()) {
    result.coefficients[(term.power - lowest) / 2] = static_cast<std::int64_t>(term.coefficient);
  }
  return result;
}

// The sign and the power of t that the transform drops follow from V(1) = 1 and V'(1) = 0.
JonesClass jones_class(std::span<const std::uint16_t> bracket) {
  const auto period = static_cast<int>(bracket.size());
  // Read backward, since t = 1 / A^4, and twice round, so that one copy is whole.
  std::vector<std::int64_t> twice;
  for (int k = 2 * period - 1; k >= 0; --k) twice.push_back(static_cast<std::int16_t>(bracket[k % period]));
  const auto nonzero = [](std::int64_t coefficient) { return coefficient != 0; };
  const auto first = std::find_if(std::search_n(twice.begin(), twice.end(), period / 2, 0), twice.end(), nonzero);
  JonesClass result{0, {first, std::search_n(first, twice.end(), period / 2, 0)}};
  while (!result.coefficients.empty() && result.coefficients.back() == 0) result.coefficients.pop_back();

  std::int64_t value = 0;
  std::int64_t slope = 0;
  for (std::int64_t power = 0; const std::int64_t coefficient : result.coefficients) {
    value += coefficient;
    slope += coefficient * power++;
  }
  if (value != 1 && value != -1) throw Error("the transform gave a polynomial that is not the bracket of a knot");
  for (std::int64_t& coefficient : result.coefficients) coefficient *= value;
  result.lowest = static_cast<int>(-slope * value);
  return result;
}

}  // namespace knotprob::internal::invariants
