#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"
#include "knotprob/support/small_vector.hpp"

// Linear algebra modulo small primes: dense and fast for one fixed prime, and plain for any.
namespace knotprob::internal::invariants {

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

/// Twisted Alexander polynomials, which unlike the usual polynomials can tell a knot from its reverse and from its
/// mutants (Kirk and Livingston, *Twisted knot polynomials: inversion, mutation and concordance*).
///
/// If `a` is a root of the Alexander polynomial modulo a prime p, the knot's group acts on the integers modulo p, each
/// meridian as a stretch by `a` about some point. The polynomial is twisted by that permutation representation.
class MetacyclicTorsion {
 public:
  /// The code has from 3 to 32 crossings.
  explicit MetacyclicTorsion(const GaussCode& code);

  /// An invariant of the oriented knot, which the reverse of its mirror image shares. Nothing unless there is one such
  /// action, up to conjugacy. `a` is from 2 to p - 1.
  [[nodiscard]] std::optional<std::uint32_t> operator()(int p, int a) const;

 private:
  /// The meridian of one arc is that of another, conjugated by that of the arc between them or by its inverse.
  struct Relation {
    int from;
    int to;
    int over;
    bool inverse;
  };

  /// Each arc's fixed point.
  [[nodiscard]] std::optional<std::vector<int>> colouring(int p, int a) const;

  int arcs_;
  /// Arcs from which `steps_` reach all the others.
  std::vector<int> seeds_;
  std::vector<Relation> steps_;
  /// The other relations, but for one that follows from the rest: one fewer than the seeds.
  std::vector<Relation> checks_;
};

}  // namespace knotprob::internal::invariants
