#pragma once

#include <compare>

#include "knotprob/enumerate/knot_shadow.hpp"
#include "knotprob/tallies/combination.hpp"
#include "knotprob/transform/transform.hpp"

namespace knotprob::internal {

/// The type by which `unknots` counts diagrams.
struct Knottedness {
  bool knotted = false;

  friend auto operator<=>(const Knottedness&, const Knottedness&) = default;
  /// A sum is trivial only if each summand is.
  friend Knottedness connect_sum(Knottedness a, Knottedness b) { return {a.knotted || b.knotted}; }
};

/// The alternating diagram on a shadow, for the transform to switch.
struct AlternatingDiagram {
  /// The shadow's tags must be in the order of first visits, so that they are the diagram's numbers.
  explicit AlternatingDiagram(const KnotShadow& shadow);

  Diagram diagram;
  /// Its own signs. An assignment is these, with its switches flipped.
  Assignment signs = 0;
};

/// Adds what the knot shadows among these prime shadows give to the tallies. Threads may call it at the same time,
/// each with its own tallies.
void add_unknot_tallies(Tallies<Knottedness>& tallies, std::span<const TwistFamily> families);

}  // namespace knotprob::internal
