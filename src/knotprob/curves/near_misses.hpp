#pragma once

#include "knotprob/curves/predicates.hpp"

// Coordinates have been rounded to doubles, so edges that were meant to touch may miss by a hair. These functions find
// such pairs for a message. They decide no crossing.
namespace knotprob::internal {

/// How far some dozens of roundings may have moved the ends of this edge.
double rounding_margin(Segment edge);

struct Approach {
  double distance;
  /// On the first edge.
  SpacePoint place;
};

/// Where two edges come closest, to within rounding.
Approach closest_approach(Segment one, Segment other);

/// Whether the edges meet if their coordinates are taken as the short decimals that they were rounded from.
bool meet_as_decimals(Segment one, Segment other);

}  // namespace knotprob::internal
