#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "knotprob/diagram/gauss_code.hpp"

namespace knotprob::internal {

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

}  // namespace knotprob::internal
