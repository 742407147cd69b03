#pragma once

#include <vector>

#include "knotprob/names/identify/identify.hpp"
#include "knotprob/names/link_namer.hpp"

namespace knotprob::internal::names {

/// A link as the sum of its factors, in which components of one colour are joined.
struct LinkFactors {
  int colours = 1;
  std::vector<PlacedPrime> named{};
  std::vector<moves::Factor> unnamed{};
  /// For each of those, as in `UnnamedSummand`.
  std::vector<bool> outside_table{};
};

/// The link must have several components.
LinkFactors link_factors(const Diagram& link, int effort, Goal goal, LinkNamer& namer);

}  // namespace knotprob::internal::names
