#pragma once

#include <vector>

#include "knotprob/census/tallies/combination.hpp"
#include "knotprob/names/link_namer.hpp"

namespace knotprob::internal::census {

/// Split pieces of a prime diagram that an automorphism takes to one another. A summand in one of a piece's edges
/// becomes a factor of that piece, so the series must know how many edges each has.
struct PieceOrbit {
  LinkPiece piece;
  /// Of each piece.
  int edges = 0;
  int pieces = 1;

  friend auto operator<=>(const PieceOrbit&, const PieceOrbit&) = default;
};

/// In ascending order.
using PieceOrbits = std::vector<PieceOrbit>;
using LinkTallies = Tallies<PieceOrbits>;

/// Adds what a prime shadow gives to the tallies of docs/links.md.
void tally_link_shadow(const Shadow& shadow, names::LinkNamer& namer, LinkTallies& tallies);

}  // namespace knotprob::internal::census
