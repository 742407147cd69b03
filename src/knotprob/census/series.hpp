#pragma once

#include <fmt/format.h>

#include <map>
#include <numeric>
#include <vector>

#include "knotprob/support/interrupt.hpp"
#include "knotprob/tallies/combination.hpp"

// From tallies over prime shadows to counts of all diagrams; docs/method.md derives the formulas.

namespace knotprob::internal {

/// Euler's function.
inline int totient(int n) {
  int count = 0;
  for (int k = 1; k <= n; ++k) count += std::gcd(k, n) == 1 ? 1 : 0;
  return count;
}

/// A common denominator of the terms of the counts at n crossings.
inline Count series_scale(int n) {
  Count scale = 4;
  for (int m = 1; m <= n; ++m) scale = checked_multiply<Count>(scale, m / std::gcd(static_cast<int>(scale / 4 % m), m));
  return scale;
}

/// Throws `Error` if it is not a count, which only wrong tallies can cause.
template <typename Number = Count>
Number whole_quotient(const std::type_identity_t<Number>& scaled, const std::type_identity_t<Number>& scale,
                      int crossings) {
  if (scaled >= 0 && scaled % scale == 0) return scaled / scale;
  throw Error(
      fmt::format("the count of a type at {} crossings is not a whole number: the tallies are wrong", crossings));
}

template <typename Type, typename Number>
void add_product(Combination<Type, Number>& sum, const Combination<Type, Number>& a, const Combination<Type, Number>& b,
                 const std::type_identity_t<Number>& factor = 1) {
  for (const auto& [type_a, count_a] : a) {
    const Number scaled = checked_multiply(count_a, factor);
    for (const auto& [type_b, count_b] : b) {
      add_term(sum, connect_sum(type_a, type_b), checked_multiply(scaled, count_b));
    }
  }
}

/// The operator Psi: each type becomes the sum of `copies` copies of itself.
template <typename Type, typename Number>
Combination<Type, Number> repeated(const Combination<Type, Number>& terms, int copies) {
  Combination<Type, Number> result;
  for (const auto& [type, count] : terms) {
    Type sum = type;
    for (int copy = 1; copy < copies; ++copy) sum = connect_sum(sum, type);
    add_term(result, sum, count);
  }
  return result;
}

/// The counts of diagrams by type, through `max_crossings`. If the tallies stop sooner, they are the counts of the
/// diagrams that have no larger prime factor.
template <typename Type, typename Number = Count>
class DiagramSeries {
 public:
  using Terms = Combination<Type, Number>;

  DiagramSeries(Tallies<Type, Number> tallies, int max_crossings) : tallies_(std::move(tallies)) {
    for (int n = 1; n <= max_crossings; ++n) extend(n);
  }

  /// Throws `Error` if a count is not a whole number.
  Terms diagrams(int n) {
    if (n == 0) return one_;
    Terms counts = scaled_diagrams(n);
    const Number scale = series_scale(n);
    for (auto& [type, count] : counts) count = whole_quotient<Number>(count, scale, n);
    std::erase_if(counts, [](const auto& term) { return term.second == 0; });
    return counts;
  }

  /// The counts times `series_scale(n)`, from one crossing on.
  Terms scaled_diagrams(int n) {
    const Number scale = series_scale(n);
    Terms sum = scaled_blocks(n, 1);
    for (int d = 1; d <= n; ++d) {
      if (n % d != 0) continue;
      add_multiple(sum, repeated(rings_[n / d], d), scale / n * totient(d) / (d % 2 == 0 ? 1 : 2));
    }
    add_multiple(sum, long_[n], -scale / 2);
    return sum;
  }

  /// The same for diagrams in which one prime factor, of at least `least` crossings, is marked.
  Terms scaled_blocks(int n, int least) {
    const Number scale = series_scale(n);
    Terms sum;
    for (const auto& [index, tally] : tallies_) {
      const auto [m, d] = index;
      if (m < least || m > n || (n - m) % d != 0) continue;
      add_product(sum, tally, repeated(power(2 * m / d, (n - m) / d), d), scale / 4 / m);
    }
    return sum;
  }

 private:
  /// The coefficient of x^n in L^exponent. It needs L only through x^n.
  const Terms& power(int exponent, int n) {
    if (exponent == 1 || n == 0) return long_[n];
    const auto [place, fresh] = powers_.try_emplace({exponent, n});
    for (int k = 0; fresh && k <= n; ++k) add_product(place->second, power(exponent - 1, n - k), long_[k]);
    return place->second;
  }

  /// Adds the coefficients of x^n, from I = sum of T[m,1] x^m L^(2m-1), L = 1 + I L and x (log L)' = x I' L.
  void extend(int n) {
    InterruptScope::poll();
    Terms indecomposable;
    for (const auto& [index, tally] : tallies_) {
      const auto [m, d] = index;
      if (m <= n && d == 1) add_product(indecomposable, tally, power(2 * m - 1, n - m));
    }
    indecomposable_.push_back(std::move(indecomposable));
    Terms sequences;
    Terms rings;
    for (int k = 1; k <= n; ++k) {
      add_product(sequences, indecomposable_[k], long_[n - k]);
      add_product(rings, indecomposable_[k], long_[n - k], k);
    }
    long_.push_back(std::move(sequences));
    rings_.push_back(std::move(rings));
  }

  const Terms one_{{Type(), 1}};
  Tallies<Type, Number> tallies_;
  std::vector<Terms> indecomposable_{1};  // I
  std::vector<Terms> long_{one_};         // L
  std::vector<Terms> rings_{1};           // x (log L)'
  std::map<std::pair<int, int>, Terms> powers_;
};

}  // namespace knotprob::internal
