#pragma once

#include <vector>
#include "knotprob/census/part_run.hpp"
#include "knotprob/census/series.hpp"
#include "knotprob/link.hpp"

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
using LinkCounts = PrimeCounts<PieceOrbits>;

// These throw `LimitError` past the table of links.

PartRun link_census_run(int max_crossings, const RunOptions& options);
/// Over all prime link shadows through `max_crossings`; see docs/method.md.
LinkCounts link_counts(int max_crossings, const RunOptions& options);

}  // namespace knotprob::internal::census
