#include "knotprob/invariants/double_cover.hpp"

#include <algorithm>
#include <boost/multiprecision/integer.hpp>
#include <numeric>
#include <vector>

#include "knotprob/invariants/goeritz.hpp"

namespace knotprob::internal::invariants {
namespace {

/// Of an odd number: all that are below 2^16.
std::vector<std::uint32_t> small_prime_factors(BigInteger number) {
  constexpr std::uint32_t limit = 1 << 16;
  std::vector<std::uint32_t> primes;
  for (std::uint32_t trial = 3; trial < limit && trial * trial <= number; trial += 2) {
    if (integer_modulus(number, trial) != 0) continue;
    primes.push_back(trial);
    while (integer_modulus(number, trial) == 0) number /= trial;
  }
  if (number > 1 && number < limit) primes.push_back(static_cast<std::uint32_t>(number));
  return primes;
}

/// A Goeritz form modulo an odd prime, diagonalised.
class FormModulo {
 public:
  FormModulo(const GoeritzForm& form, std::uint64_t prime)
      : prime_(prime), rows_(form.size, std::vector<std::uint64_t>(form.size)), left_(form.size) {
    for (const auto [i, j, value] : form.terms) rows_[i][j] = rows_[j][i] = (rows_[i][j] + prime + value) % prime;
    std::iota(left_.begin(), left_.end(), 0);
    while (eliminate_a_row() || make_a_pivot()) {
    }
  }

  [[nodiscard]] int nullity() const { return static_cast<int>(left_.size()); }
  /// Whether the product of the pivots is this times a square.
  [[nodiscard]] bool has_discriminant(int factor) const {
    return power(pivots_ * ((prime_ + factor) % prime_) % prime_, prime_ / 2) == 1;
  }

 private:
  [[nodiscard]] std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
    return boost::multiprecision::powm(base, exponent, prime_);
  }

  /// To a row and to its column.
  void add_multiple_of(int from, int to, std::uint64_t factor) {
    for (const int k : left_) rows_[to][k] = (rows_[to][k] + factor * rows_[from][k]) % prime_;
    for (const int k : left_) rows_[k][to] = (rows_[k][to] + factor * rows_[k][from]) % prime_;
  }

  bool eliminate_a_row() {
    const auto pivot = std::ranges::find_if(left_, [&](int i) { return rows_[i][i] != 0; });
    if (pivot == left_.end()) return false;
    const int i = *pivot;
    const std::uint64_t inverse = power(rows_[i][i], prime_ - 2);
    for (const int j : left_) {
      if (j != i && rows_[i][j] != 0) add_multiple_of(i, j, (prime_ - rows_[i][j]) * inverse % prime_);
    }
    pivots_ = pivots_ * rows_[i][i] % prime_;
    left_.erase(pivot);
    return true;
  }

  /// For when the whole diagonal is zero.
  bool make_a_pivot() {
    for (const int i : left_) {
      const auto j = std::ranges::find_if(left_, [&](int column) { return rows_[i][column] != 0; });
      if (j == left_.end()) continue;
      add_multiple_of(*j, i, 1);
      return true;
    }
    return false;
  }

  std::uint64_t prime_;
  std::vector<std::vector<std::uint64_t>> rows_;
  std::vector<int> left_;
  std::uint64_t pivots_ = 1;
};

}  // namespace

DoubleCover double_cover(const Diagram& prime) {
  Budget budget("double branched cover");
  const GoeritzForm form = goeritz_form(prime);
  const FormInvariants invariants = form_invariants(form, budget);
  DoubleCover cover{invariants.signature, {}, true};
  // If the homology is cyclic, a generator links itself q / determinant. Modulo each prime factor, q is the product of
  // the pivots times a square, and q can be made ±2 exactly if it can modulo each.
  bool allows_plus = true;
  bool allows_minus = true;
  for (const std::uint32_t factor : small_prime_factors(abs(invariants.determinant))) {
    const FormModulo reduced(form, factor);
    cover.ranks[factor] = reduced.nullity();
    allows_plus = allows_plus && reduced.nullity() == 1 && reduced.has_discriminant(2);
    allows_minus = allows_minus && reduced.nullity() == 1 && reduced.has_discriminant(-2);
  }
  cover.passes_lickorish = allows_plus || allows_minus;
  return cover;
}

}  // namespace knotprob::internal::invariants
