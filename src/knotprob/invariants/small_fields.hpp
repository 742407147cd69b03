#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/support/small_vector.hpp"

// Linear algebra modulo small primes: dense and fast for one fixed prime, and plain for any.
namespace knotprob::internal {

/// The prime is below 2^15, so that the compiler can put eight residues in the vectors that every processor has.
using ShortResidue = std::uint16_t;
constexpr std::uint32_t short_modulus = 32719;
constexpr std::size_t residue_lanes = 8;

constexpr std::uint32_t residue_power(std::uint32_t base, std::uint32_t exponent) {
  std::uint32_t result = 1;
  for (; exponent != 0; exponent /= 2, base = base * base % short_modulus) {
    if (exponent % 2 == 1) result = result * base % short_modulus;
  }
  return result;
}

/// The rows do not overlap, and their length is a multiple of the lanes.
void add_row_multiple(std::span<ShortResidue> sum, std::span<const ShortResidue> row, std::uint32_t factor);

/// Up to its sign. The matrix has `size` rows, each padded to `width`, and is overwritten.
std::uint32_t residue_determinant(std::span<ShortResidue> matrix, std::size_t size, std::size_t width);

/// Of a number from 1 to p - 1.
int small_inverse(int a, int p);

using SmallRow = SmallVector<int, 8>;

/// A vector that spans the kernel of a square matrix modulo p, if one does.
std::optional<SmallRow> only_solution(std::vector<SmallRow> rows, int p);

}  // namespace knotprob::internal
