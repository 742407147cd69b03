#pragma once

#include <fmt/format.h>

#include <map>
#include <numeric>
#include <vector>

#include "knotprob/tallies/combination.hpp"

// From tallies over prime shadows to counts of all diagrams; docs/method.md derives the formulas.

namespace knotprob::internal {

/// A common denominator of the terms of the counts at n crossings.
inline Count series_scale(int n) {
  Count scale = 4;
  for (int m = 1; m <= n; ++m) scale = checked_multiply<Count>(scale, m / std::gcd(static_cast<int>(scale / 4 % m), m));
  return scale;
}

/// Throws `Error` if it is not a count, which only wrong tallies can cause.
inline Count whole_quotient(Count scaled, Count scale, int crossings) {
  if (scaled >= 0 && scaled % scale == 0) return scaled / scale;
  throw Error(
      fmt::format("the count of a type at {} crossings is not a whole number: the tallies are wrong", crossings));
}

template <typename Type>
void add_product(Combination<Type>& sum, const Combination<Type>& a, const Combination<Type>& b, Count factor = 1) {
  for (const auto& [type_a, count_a] : a) {
    const Count scaled = checked_multiply(count_a, factor);
    for (const auto& [type_b, count_b] : b) {
      add_term(sum, connect_sum(type_a, type_b), checked_multiply(scaled, count_b));
    }
  }
}

/// The operator Psi: each type becomes the sum of `copies` copies of itself.
template <typename Type>
Combination<Type> repeated(const Combination<Type>& terms, int copies) {
  Combination<Type> result;
  for (const auto& [type, count] : terms) {
    Type sum = type;
    for (int copy = 1; copy < copies; ++copy) sum = connect_sum(sum, type);
    add_term(result, sum, count);
  }
  return result;
}

/// The counts of diagrams by type, from tallies that are complete through `max_crossings`.
template <typename Type>
class DiagramSeries {
 public:
  DiagramSeries(Tallies<Type> tallies, int max_crossings) : tallies_(std::move(tallies)) {
    for (int n = 1; n <= max_crossings; ++n) extend(n);
  }

  /// Throws `Error` if a count is not a whole number.
  Combination<Type> diagrams(int n) {
    if (n == 0) return one_;
    Combination<Type> counts = scaled_diagrams(n);
    const Count scale = series_scale(n);
    for (auto& [type, count] : counts) count = whole_quotient(count, scale, n);
    std::erase_if(counts, [](const auto& term) { return term.second == 0; });
    return counts;
  }

  /// The counts times `series_scale(n)`, from one crossing on.
  Combination<Type> scaled_diagrams(int n) {
    const Count scale = series_scale(n);
    Combination<Type> sum;
    for (const auto& [index, tally] : tallies_) {
      const auto [m, d] = index;
      if (m > n || (n - m) % d != 0) continue;
      add_product(sum, tally, repeated(power(2 * m / d, (n - m) / d), d), scale / 4 / m);
    }
    for (int d = 1; d <= n; ++d) {
      if (n % d != 0) continue;
      add_multiple(sum, repeated(rings_[n / d], d), scale / n * totient(d) / (d % 2 == 0 ? 1 : 2));
    }
    add_multiple(sum, long_[n], -scale / 2);
    return sum;
  }

 private:
  static int totient(int n) {
    int count = 0;
    for (int k = 1; k <= n; ++k) count += std::gcd(k, n) == 1 ? 1 : 0;
    return count;
  }

  /// The coefficient of x^n in L^exponent. It needs L only through x^n.
  const Combination<Type>& power(int exponent, int n) {
    if (exponent == 1 || n == 0) return long_[n];
    const auto [place, fresh] = powers_.try_emplace({exponent, n});
    for (int k = 0; fresh && k <= n; ++k) add_product(place->second, power(exponent - 1, n - k), long_[k]);
    return place->second;
  }

  /// Adds the coefficients of x^n, from I = sum of T[m,1] x^m L^(2m-1), L = 1 + I L and x (log L)' = x I' L.
  void extend(int n) {
    Combination<Type> indecomposable;
    for (int m = 1; m <= n; ++m) add_product(indecomposable, tallies_[{m, 1}], power(2 * m - 1, n - m));
    indecomposable_.push_back(std::move(indecomposable));
    Combination<Type> sequences;
    Combination<Type> rings;
    for (int k = 1; k <= n; ++k) {
      add_product(sequences, indecomposable_[k], long_[n - k]);
      add_product(rings, indecomposable_[k], long_[n - k], k);
    }
    long_.push_back(std::move(sequences));
    rings_.push_back(std::move(rings));
  }

  const Combination<Type> one_{{Type(), 1}};
  Tallies<Type> tallies_;
  std::vector<Combination<Type>> indecomposable_{1};  // I
  std::vector<Combination<Type>> long_{one_};         // L
  std::vector<Combination<Type>> rings_{1};           // x (log L)'
  std::map<std::pair<int, int>, Combination<Type>> powers_;
};

}  // namespace knotprob::internal
